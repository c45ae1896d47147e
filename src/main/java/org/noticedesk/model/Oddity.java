package org.noticedesk.model;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.syntax.Section;
import org.noticedesk.text.Words;

/**
 * A line or a section that the tables have no place for where it stands.
 *
 * @param meant the names of the keys or sections of this place that it may be a slip for
 */
public record Oddity(Node node, int offset, List<String> meant) {
    private static final Pattern WORD = Pattern.compile("[A-Za-z0-9_][\\w@.-]*");
    private static final Pattern KEY_THEN_VALUE = Pattern.compile("(?i)(t_[\\w@]+)[\\s\\u00a0:;,]*(.*)");

    static Oddity in(SectionSpec spec, Node node, int offset) {
        if (node instanceof Section section) {
            List<String> names =
                    spec.slots().stream().map(slot -> slot.spec().kind().name()).toList();
            return new Oddity(
                    node, offset, SectionKind.of(section.name()) == null ? similar(section.name(), names) : List.of());
        }
        Line line = (Line) node;
        List<String> keys = spec.rows().stream().map(row -> row.key().name()).toList();
        if (line.kind() == Line.Kind.ENTRY && Key.of(line.name()) == null) {
            String name = line.name().replaceAll("[ -]", "_");
            return new Oddity(
                    node, offset, similar(name.startsWith("t_") ? name : "t_" + name.replaceFirst("^t?_", ""), keys));
        }
        Line entry = withLostEquals(line);
        return new Oddity(
                node, offset, entry != null && keys.contains(entry.name()) ? List.of(entry.name()) : List.of());
    }

    private static List<String> similar(String name, List<String> known) {
        List<String> nearest = Words.nearest(name, known);
        if (!nearest.isEmpty() || name.length() < 5) {
            return nearest;
        }
        return known.stream()
                .filter(other -> other.startsWith(name) || name.startsWith(other))
                .toList();
    }

    /** The entry that a line of text would be had it not lost its "=", or null. */
    public static @Nullable Line withLostEquals(Line line) {
        Matcher parts = KEY_THEN_VALUE.matcher(line.value());
        if (line.kind() != Line.Kind.TEXT || !parts.matches()) {
            return null;
        }
        Key key = Key.of(parts.group(1).toLowerCase(Locale.ROOT));
        return key == null ? null : Line.entry(key.name(), parts.group(2));
    }

    /** Whether a line is an entry with a key of the sender's own, which export keeps. */
    public static boolean isOwnEntry(Node node) {
        return node instanceof Line line
                && line.kind() == Line.Kind.ENTRY
                && !line.name().startsWith("t_")
                && WORD.matcher(line.writtenName()).matches();
    }
}
