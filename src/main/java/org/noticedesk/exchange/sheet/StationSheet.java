package org.noticedesk.exchange.sheet;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Column;
import org.noticedesk.exchange.sheet.workbook.Workbooks;
import org.noticedesk.geo.Areas;
import org.noticedesk.geo.Borders;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** A user's list: the sheet with the stations, and the other sheets of its workbook. */
public final class StationSheet {
    private final Listing first;
    private final List<Listing> others;

    private StationSheet(Listing first, List<Listing> others) {
        this.first = first;
        this.others = others;
    }

    public static StationSheet read(byte[] bytes, Mapping mapping, Progress progress) {
        return read(bytes, mapping, null, progress);
    }

    /** The character set, if the user names one, is that of a CSV file. */
    public static StationSheet read(byte[] bytes, Mapping mapping, @Nullable Charset encoding, Progress progress) {
        prepare();
        boolean isWorkbook = Workbooks.isWorkbook(bytes);
        List<Grid> grids = isWorkbook
                ? Workbooks.read(bytes, progress)
                : List.of(Csv.read(
                        bytes, encoding, grid -> HeaderRows.of(grid, mapping).recognised(), progress));
        List<Listing> listings = grids.stream()
                .filter(grid -> grid.rows().stream().anyMatch(row -> !row.isEmpty()))
                .map(grid -> Listing.of(grid, mapping))
                // Our own CSV, saved again as a workbook, still has the apostrophes that kept its cells text.
                .map(listing -> isWorkbook
                                && grids.size() == 1
                                && listing.isOurs()
                                && !listing.grid().name().equals(Table.MAIN_SHEET)
                        ? Listing.of(listing.grid().withCells(CellGuard::removed), mapping)
                        : listing)
                .toList();
        Comparator<Listing> likelier = Comparator.<Listing, Boolean>comparing(
                        listing -> listing.grid().name().equalsIgnoreCase(mapping.sheet()))
                .thenComparing(
                        listing -> !listing.grid().hidden() && listing.header().recognised() > 0)
                .thenComparingLong(listing -> stationItems(listing, mapping));
        Listing best = listings.stream().max(likelier).orElseThrow(() -> new Refusal("sheet.empty"));
        return new StationSheet(
                best,
                listings.stream()
                        .filter(listing ->
                                !listing.grid().name().equals(best.grid().name())
                                        && !listing.grid().name().equals(Table.HELP_SHEET))
                        .toList());
    }

    /** Loads the import's tables on another core, while this one reads the arguments and the file. */
    public static void prepare() {
        Thread loader = new Thread(StationSheet::loadWhatComesNext, "import-tables");
        loader.setDaemon(true);
        loader.start();
    }

    private static void loadWhatComesNext() {
        if (Vocabulary.size() > 0) {
            Borders.of(Areas.all().iterator().next());
        }
    }

    private static long stationItems(Listing listing, Mapping mapping) {
        return listing.headings().stream()
                .limit(60)
                .map(mapping::columnOf)
                .filter(item -> item != null && isOfAStation(item))
                .count();
    }

    /** On the first sheet, a tower's item must say which tower. */
    static boolean isOfAStation(Column item) {
        return item.kind().serialKey() == null
                || item.number() > 0
                || (item.key().isGain() && item.kind() == SectionKind.GAIN);
    }

    public List<String> headings() {
        return first.headings();
    }

    /** The rows below the header that hold anything. */
    public List<List<String>> rows() {
        return first.rows();
    }

    /** The names of the sheets, that with the stations first. A CSV file has one, which is empty. */
    public List<String> sheetNames() {
        return Stream.concat(Stream.of(first), others.stream())
                .map(listing -> listing.grid().name())
                .toList();
    }

    Listing first() {
        return first;
    }

    List<Listing> others() {
        return others;
    }

    /** The item of each column, by its place. */
    public Map<Integer, Column> columns(Mapping mapping) {
        Map<Integer, Column> columns = new TreeMap<>();
        Understanding.of(this, mapping).readings().forEach((index, reading) -> columns.put(index, reading.item()));
        return columns;
    }

    /** A mapping that states every reading, so that it means the same whatever a later release recognises. */
    public Mapping spelledOut(Mapping mapping) {
        return spelledOut(mapping, true);
    }

    /** The same, but what is assumed stays so unless the user has confirmed it. */
    public Mapping spelledOut(Mapping mapping, boolean isConfirmed) {
        Importer importer = new Importer(this, mapping);
        List<Assumption> unconfirmed = isConfirmed ? List.of() : importer.assumptions();
        Mapping full =
                new Mapping(Map.of(), mapping.common(), Map.of(), mapping.options(), mapping.sheet(), mapping.rules());
        for (Importer.ColumnView column : importer.columns()) {
            ColumnReading reading = column.reading();
            List<@Nullable Aspect> assumed = new ArrayList<>();
            unconfirmed.stream()
                    .filter(one -> one.column().equals(column.name()))
                    .forEach(one -> assumed.add(one.aspect()));
            // An unused column is read again in the next list, whose cells may change a notice.
            boolean isStated = reading == null
                    ? mapping.columns().containsKey(Mapping.normal(column.name()))
                            || mapping.columnOf(column.name()) != null
                    : !assumed.contains(null);
            full = isStated ? full.with(column.name(), reading == null ? null : reading.item()) : full;
            for (Map.Entry<Aspect, String> answer : reading == null
                    ? Set.<Map.Entry<Aspect, String>>of()
                    : reading.answers().entrySet()) {
                // Of a question, only one that the heading raised is kept: the next list's cells may settle the others.
                boolean isAnswered = !answer.getValue().equals(Aspect.OPEN) && !assumed.contains(answer.getKey());
                full = isAnswered || answer.getKey() == Aspect.WORDS
                        ? full.withAnswer(column.name(), answer.getKey(), answer.getValue())
                        : full;
            }
        }
        return full;
    }

    public static boolean isOurs(String heading) {
        return heading.equals(Table.TEXT_HEADING) || heading.equals(Table.VERSION_HEADING);
    }
}
