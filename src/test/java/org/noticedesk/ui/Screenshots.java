package org.noticedesk.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javafx.css.PseudoClass;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noticedesk.storage.SafeWriter;
import org.noticedesk.ui.picture.Png;

/** Regenerates the pictures in docs/, and puts every screen in several sizes, themes and languages under target/. */
class Screenshots {
    private static final Map<String, String> IN_DOCS = Map.of(
            "towers",
            "LIGHT",
            "station",
            "LIGHT",
            "gains",
            "DARK",
            "rejected",
            "LIGHT",
            "import",
            "LIGHT",
            "stations",
            "LIGHT",
            "agreement",
            "LIGHT");

    @ParameterizedTest
    @CsvSource({
        "1280,720,LIGHT,en,100",
        "1280,720,DARK,en,100",
        "1920,1080,LIGHT,en,100",
        "1920,1080,DARK,en,100",
        "1280,720,LIGHT,fr,100",
        "1280,720,DARK,es,150"
    })
    void takeAll(int width, int height, String theme, String language, String size, @TempDir Path home)
            throws IOException {
        Path folder = Files.createDirectories(
                Path.of("target/screenshots", String.join("-", "" + width, theme, language, size)));
        try (Pilot user = new Pilot(home, width, height)) {
            user.menu("option-" + theme).menu("option-" + language).menu("option-" + size);
            Tour.take(user, screen -> {
                user.await(() -> user.find(node -> "map".equals(node.getId())
                                && node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("loading")))
                        .isEmpty());
                byte[] picture = Png.bytes(user.ask(() -> user.stage.getScene().snapshot(null)));
                new SafeWriter().write(folder.resolve(screen + ".png"), picture);
                if (width == 1280 && language.equals("en") && theme.equals(IN_DOCS.get(screen))) {
                    new SafeWriter().write(Path.of("docs/images", screen + ".png"), picture);
                }
            });
        }
        assertThat(folder.resolve("about.png")).isNotEmptyFile();
    }
}
