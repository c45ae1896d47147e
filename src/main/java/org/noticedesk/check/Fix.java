package org.noticedesk.check;

import java.util.List;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Section;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** A way to resolve a finding. A safe one keeps every meaning; any other is a suggestion, which a person must choose. */
public record Fix(Message label, boolean safe, List<Edit> edits) {
    static Fix suggest(Message label, List<Edit> edits) {
        return new Fix(label, false, edits);
    }

    static Fix suggest(String label, Edit edit) {
        return suggest(Message.of(label), List.of(edit));
    }

    static Fix use(int line, String value) {
        return suggest(Message.of("fix.use", value), List.of(Edit.value(line, value)));
    }

    static Fix rename(int line, String name) {
        return suggest(Message.of("fix.rename", name), List.of(Edit.rename(line, name)));
    }

    static Fix write(int line, Line with) {
        return suggest(Message.of("fix.write", Words.quote(with.text())), List.of(Edit.replace(line, with)));
    }

    static Fix insert(int before, Line line) {
        return suggest(Message.of("fix.add", line.text()), List.of(Edit.insert(before, line)));
    }

    static Fix removeLine(int line) {
        return suggest("fix.removeLine", Edit.remove(line, 1));
    }

    static Fix removeSection(int line, Section section) {
        return suggest(
                Message.of("fix.removeSection", section.name()), List.of(Edit.remove(line, section.lineCount())));
    }

    Fix certain() {
        return certainIf(true);
    }

    Fix certainIf(boolean certain) {
        return new Fix(label, certain, edits);
    }
}
