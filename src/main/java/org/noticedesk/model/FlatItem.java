package org.noticedesk.model;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.noticedesk.spec.Row;

/** One item of a notice laid out flat, whether or not it is given. Spreadsheets and the records' differences both read these. */
public record FlatItem(Spot spot, Part part, Row row) {
    /** Those of every section that the forms show, in the order of the tables. */
    public static List<FlatItem> allOf(Part root) {
        List<FlatItem> items = new ArrayList<>();
        Spots.of(root)
                .forEach((spot, part) -> part.spec().rows().forEach(row -> items.add(new FlatItem(spot, part, row))));
        return items;
    }

    /** Its entries as export would write them, or as typed where they are not understood. */
    public List<String> values() {
        List<Field> fields = part.field(row.key()) == null ? List.of() : part.fields(row.key());
        return fields.isEmpty()
                ? List.of()
                : fields.stream()
                        .map(field -> requireNonNullElse(part.read(field).text(), field.typed()))
                        .toList();
    }
}
