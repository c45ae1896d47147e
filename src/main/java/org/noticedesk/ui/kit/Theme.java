package org.noticedesk.ui.kit;

import javafx.scene.paint.Color;

/** Light or dark, with the colours that pictures are drawn in, since a canvas knows no CSS. */
public enum Theme {
    LIGHT(
            "primer-light",
            "#ffffff",
            "#24292f",
            "#57606a",
            "#d0d7de",
            "#e3eef9",
            "#f1eee6",
            "#bfe0c0",
            "#0969da",
            "#9a6700",
            "#1a7f37",
            "#8250df",
            "#cf222e"),
    DARK(
            "primer-dark",
            "#0d1117",
            "#e6edf3",
            "#9ea7b3",
            "#3a424c",
            "#0f1d30",
            "#2a3038",
            "#28573a",
            "#58a6ff",
            "#e3b341",
            "#56d364",
            "#d2a8ff",
            "#ff7b72");

    /** What a colour is for. */
    public enum Ink {
        PAPER,
        TEXT,
        MUTED,
        RULE,
        SEA,
        LAND,
        AREA,
        MAIN,
        SECOND,
        THIRD,
        OTHER,
        MARK
    }

    private final String sheet;
    private final String colours;

    Theme(String sheet, String... colours) {
        this.sheet = sheet;
        this.colours = String.join(" ", colours);
    }

    /** AtlantaFX's precompiled form, which loads faster than its CSS. */
    public String stylesheet() {
        return "/atlantafx/base/theme/" + sheet + ".bss";
    }

    public Color colour(Ink ink) {
        return Color.web(colours.split(" ", -1)[ink.ordinal()]);
    }
}
