package org.noticedesk.ui.source;

import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Severity;
import org.noticedesk.syntax.Line;

/** Colours tags and keys, and underlines the lines that have findings. */
final class Highlighter {
    private Highlighter() {}

    static StyleSpans<Collection<String>> of(List<Line> lines, IntFunction<@Nullable Severity> markOf) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        for (int index = 0; index < lines.size(); index++) {
            Line line = lines.get(index);
            Severity mark = markOf.apply(index);
            int keyLength = line.kind() == Line.Kind.ENTRY ? line.text().indexOf('=') + 1 : 0;
            spans.add(styles("source-key", mark), keyLength);
            spans.add(
                    styles(line.isTag() ? "source-tag" : "source-value", mark),
                    line.text().length() - keyLength);
            spans.add(List.of("source-value"), index < lines.size() - 1 ? 1 : 0);
        }
        return spans.create();
    }

    private static List<String> styles(String kind, @Nullable Severity mark) {
        return mark == null ? List.of(kind) : List.of(kind, "source-" + mark.id());
    }
}
