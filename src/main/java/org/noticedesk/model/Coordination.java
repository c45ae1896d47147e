package org.noticedesk.model;

import java.util.ArrayList;
import java.util.List;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.value.SymbolType;
import org.noticedesk.syntax.Edit;

/** The administrations whose agreement a notice records. */
public record Coordination(Part notice) {
    public List<Field> administrations() {
        List<Field> fields = new ArrayList<>();
        for (Part section : notice.parts(SectionKind.COORD)) {
            fields.addAll(section.fields());
        }
        return fields;
    }

    public List<Edit> add(String symbol) {
        List<Part> sections = notice.parts(SectionKind.COORD);
        if (!sections.isEmpty()) {
            return Edits.set(sections.get(0), Key.ADMINISTRATION, null, symbol);
        }
        Draft section = new Draft(SectionKind.COORD).put(Key.ADMINISTRATION, symbol);
        return List.of(Edits.add(notice, SectionKind.COORD, section.lines()));
    }

    /** Takes the section away with its last administration, since an empty one is an error. */
    public List<Edit> remove(Field administration) {
        for (Part section : notice.parts(SectionKind.COORD)) {
            if (section.fields().equals(List.of(administration))
                    && section.oddities().isEmpty()) {
                return List.of(Edits.remove(section));
            }
        }
        return List.of(Edit.remove(administration.offset(), 1));
    }

    /** The symbols in a value that lists several, as in "MRC, TUN"; empty unless all are administrations. */
    public static List<String> listed(String typed) {
        List<String> symbols = new ArrayList<>();
        for (String word : typed.split("[,;/\\s]+", 0)) {
            String symbol = SymbolType.ADMINISTRATION.read(word).text();
            if (symbol == null) {
                return List.of();
            }
            symbols.add(symbol);
        }
        return symbols;
    }
}
