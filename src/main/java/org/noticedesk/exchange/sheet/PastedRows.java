package org.noticedesk.exchange.sheet;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noticedesk.exchange.Column;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Language;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** Towers or augmentations copied from a spreadsheet, with or without their headings. */
public final class PastedRows {
    private static final List<Key> SIMPLE_TOWER =
            List.of(Key.FIELD_RATIO, Key.PHASE, Key.SPACING, Key.ORIENTATION, Key.HEIGHT_DEGREES);

    private PastedRows() {}

    /**
     * Without headings the columns are the table's own, from the one that is pasted into unless a whole row fits.
     */
    public static List<Map<Key, String>> read(String text, SectionSpec spec, List<Key> fromCursor) {
        String separator = text.contains("\t") ? "\t" : text.contains(";") ? ";" : " +";
        List<List<String>> rows = text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> Stream.of((separator.length() > 1 ? line.strip() : line).split(separator, -1))
                        .map(Line::trim)
                        .toList())
                .toList();
        boolean hasHeadings = !rows.isEmpty() && rows.get(0).stream().noneMatch(NumberCells::looksLikeANumber);
        return hasHeadings ? byHeadings(rows, spec) : byPlace(rows, spec, fromCursor);
    }

    private static List<Map<Key, String>> byHeadings(List<List<String>> rows, SectionSpec spec) {
        Listing listing = Listing.of(new Grid("", rows), Mapping.NONE);
        Mapping ours = Mapping.NONE;
        for (String heading : listing.headings()) {
            for (Row row : spec.rows()) {
                ours = names(heading, row) ? ours.with(heading, new Column(null, spec.kind(), 0, row.key())) : ours;
            }
        }
        Map<Integer, Interpretation> readings =
                new ColumnPicker(listing, ours, "", item -> item.kind() == spec.kind()).pick();
        List<String> unknown = IntStream.range(0, listing.headings().size())
                .filter(index ->
                        !readings.containsKey(index) && !listing.values(index).isEmpty())
                .mapToObj(index -> ColumnPicker.name(listing, index))
                .toList();
        if (!unknown.isEmpty() || listing.rows().isEmpty()) {
            throw new Refusal("sheet.pasteHeadings", unknown);
        }
        RowReader reader = new RowReader(listing, CellEvidence.complete(listing, readings, Mapping.NONE));
        return listing.rows().stream()
                .map(row -> reader.read(row, NoticeType.T04).entrySet().stream()
                        .collect(Collectors.toMap(cell -> cell.getKey().key(), Map.Entry::getValue)))
                .toList();
    }

    /** The key, or the heading that the window's own table has in any language. */
    private static boolean names(String heading, Row row) {
        String words = Words.fold(heading.replaceAll("\\(.*\\)", ""));
        return words.equals(Words.fold(row.key().name()))
                || Stream.of(Language.values())
                        .flatMap(language -> Stream.of(row.label(), Message.of("ui.column." + row.key()))
                                .map(language::render))
                        .map(Words::fold)
                        .anyMatch(words::equals);
    }

    private static List<Map<Key, String>> byPlace(List<List<String>> rows, SectionSpec spec, List<Key> fromCursor) {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<Key> all = spec.rows().stream().map(Row::key).toList();
        List<Key> usual = spec.kind() == SectionKind.TOWER ? SIMPLE_TOWER : all.subList(1, all.size());
        List<Key> numbered =
                Stream.concat(Stream.of(all.get(0)), usual.stream()).toList();
        List<Key> keys = Stream.of(usual, numbered, width > numbered.size() ? all : fromCursor)
                .map(layout -> layout.equals(all) || layout.equals(fromCursor)
                        ? layout.subList(0, Math.min(width, layout.size()))
                        : layout)
                .filter(layout -> layout.size() == width && fits(rows, layout))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "sheet.pasteColumns",
                        width,
                        usual.stream().map(Key::label).toList()));
        return rows.stream()
                .map(row -> IntStream.range(0, width)
                        .boxed()
                        .collect(Collectors.toMap(keys::get, index -> Grid.cell(row, index))))
                .toList();
    }

    /**
     * Serial numbers that are not in their own column, or no such numbers in it, show that the columns are others.
     */
    private static boolean fits(List<List<String>> rows, List<Key> layout) {
        boolean countsUp = IntStream.range(0, rows.size())
                .allMatch(index -> Grid.cell(rows.get(index), 0).equals(Integer.toString(index + 1)));
        boolean startsWithSerial = layout.get(0) == Key.TOWER_NUMBER || layout.get(0) == Key.AUGMENTATION_NUMBER;
        int structure = layout.indexOf(Key.STRUCTURE);
        boolean serialsFit = startsWithSerial
                ? rows.stream().allMatch(row -> Grid.cell(row, 0).matches("\\d{1,2}"))
                : !countsUp || rows.size() == 1;
        return serialsFit
                && (structure < 0
                        || rows.stream()
                                .allMatch(row -> Grid.cell(row, structure).matches("[012]")));
    }
}
