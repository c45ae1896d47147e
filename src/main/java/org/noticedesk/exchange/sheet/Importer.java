package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Words;

/**
 * Turns a list into notices, in three stages: a {@link StationSheet} has read its cells, an {@link Understanding} says
 * what they mean, and a {@link NoticeBuilder} makes the notices.
 */
public final class Importer {
    /**
     * The notices, and what was left out or doubtful.
     *
     * @param rows for each notice, the numbers of the spreadsheet's rows that it was made from
     */
    public record Result(NoticeFile file, List<Message> notes, List<List<Integer>> rows) {
        public Result(NoticeFile file, List<Message> notes) {
            this(file, notes, List.of());
        }
    }

    /**
     * A column as the user sees it.
     *
     * @param name by which a mapping knows it
     * @param reading null if it is not used
     * @param converted what the example is taken to mean
     * @param proofs why nothing else is possible, where nobody said so
     */
    public record ColumnView(
            String name, @Nullable ColumnReading reading, String example, String converted, List<Message> proofs) {
        public ColumnView(String name, @Nullable ColumnReading reading, String example, String converted) {
            this(name, reading, example, converted, List.of());
        }
    }

    private final StationSheet sheet;
    private final Mapping mapping;
    private final Understanding understood;

    public Importer(StationSheet sheet, Mapping mapping) {
        this.sheet = sheet;
        this.mapping = mapping;
        this.understood = Understanding.of(sheet, mapping);
    }

    /** Whether any column is of use. */
    public boolean readsAnything() {
        boolean hasHeadings = sheet.first().header().end() > 0;
        return (!understood.readings().isEmpty()
                        && (hasHeadings || !mapping.columns().isEmpty()))
                || sheet.headings().contains(Table.TEXT_HEADING);
    }

    public List<Assumption> assumptions() {
        return understood.assumptions();
    }

    /** Whether an option would change anything in this list. For calculating and for territories only a check can tell. */
    public boolean concerns(Mapping.Option option) {
        Listing listing = understood.listing();
        return switch (option) {
            case OMIT_HIDDEN_ROWS ->
                listing.numbers().stream()
                        .anyMatch(number -> listing.grid().hiddenRows().contains(number - 1));
            case OMIT_OTHER_SERVICES ->
                understood.otherBands() > 0
                        || understood.readings().keySet().stream()
                                .filter(index ->
                                        requireNonNull(understood.readings().get(index))
                                                        .item()
                                                        .key()
                                                == Key.NOTICE_TYPE)
                                .flatMap(index -> listing.values(index).stream())
                                .anyMatch(NoticeType::isOtherService);
            case NO_HEADINGS -> listing.header().end() > 0 && listing.header().recognised() < 3;
            case CALCULATE, TERRITORIES -> false;
        };
    }

    /** The columns that hold anything, of the first sheet and of those joined to it. */
    public List<ColumnView> columns() {
        List<ColumnView> columns = new ArrayList<>(views(understood.listing(), "", understood.readings(), Set.of()));
        understood
                .details()
                .forEach(detail -> columns.addAll(views(
                        detail.listing(),
                        DetailSheet.prefix(detail.listing()),
                        detail.readings(),
                        detail.links().keySet())));
        return columns;
    }

    private List<ColumnView> views(
            Listing listing, String prefix, Map<Integer, Interpretation> readings, Set<Integer> links) {
        RowReader reader = new RowReader(listing, readings);
        List<ColumnView> views = new ArrayList<>();
        for (int index = 0; index < listing.headings().size(); index++) {
            int place = index;
            String heading = listing.headings().get(index);
            String name = prefix + ColumnPicker.name(listing, index);
            Map.Entry<String, String> example = reader.example(index)
                    .orElseGet(() ->
                            Map.entry(listing.values(place).stream().findFirst().orElse(""), ""));
            Interpretation reading = readings.get(index);
            boolean isNothing = heading.isEmpty()
                    && example.getKey().isEmpty()
                    && reading == null
                    && mapping.ruleFor(name).equals(CodeRule.NONE);
            if (!StationSheet.isOurs(heading) && !links.contains(index) && !isNothing) {
                List<Message> proofs = reading == null
                        ? List.of()
                        : reading.answers().values().stream()
                                .map(Answer::proof)
                                .filter(Objects::nonNull)
                                .distinct()
                                .toList();
                views.add(new ColumnView(
                        name, reading == null ? null : reading.shown(), example.getKey(), example.getValue(), proofs));
            }
        }
        return views;
    }

    /** Imports the first so many rows. */
    public Result run(int mostRows, Progress progress) {
        List<ColumnView> columns = columns();
        ImportNotes notes = new ImportNotes();
        noteColumns(columns, notes);
        noteWhatIsAbsent(columns, notes);
        return new NoticeBuilder(understood, mapping, notes).build(mostRows, progress);
    }

    private static void noteColumns(List<ColumnView> columns, ImportNotes notes) {
        for (ColumnView column : columns) {
            ColumnReading reading = column.reading;
            for (Aspect aspect : reading == null ? List.<Aspect>of() : reading.questions()) {
                List<String> choices = aspect == Aspect.ZONE
                        ? List.of("+01:00", "-05:00", "…")
                        : requireNonNull(reading).choices(aspect);
                Message question = aspect == Aspect.WORDS
                        ? Message.of(
                                "sheet.isItThis",
                                requireNonNull(reading).words(),
                                MappingFile.key("column", column.name))
                        : aspect.question();
                notes.add(Message.of(
                        "sheet.question",
                        Words.quote(column.name),
                        question,
                        MappingFile.key(aspect.name(), column.name),
                        choices));
            }
        }
        List<String> unused = columns.stream()
                .filter(column -> column.reading == null)
                .map(column -> Words.quote(column.name))
                .toList();
        if (!unused.isEmpty()) {
            notes.add(Message.of("sheet.unusedColumns", unused));
        }
    }

    private void noteWhatIsAbsent(List<ColumnView> columns, ImportNotes notes) {
        Set<String> absent = new TreeSet<>();
        mapping.columns().forEach((heading, item) -> item.ifPresent(unused -> absent.add(heading)));
        Stream.concat(columns.stream().map(ColumnView::name), sheet.first().header().principal().stream())
                .forEach(name -> absent.remove(Mapping.normal(name)));
        notes.list("sheet.absentColumns", absent);
        List<String> joined = understood.details().stream()
                .map(detail -> detail.listing().grid().name())
                .toList();
        notes.list(
                "sheet.unusedSheets",
                sheet.sheetNames().stream()
                        .skip(1)
                        .filter(name -> !joined.contains(name))
                        .toList());
    }

    /** The notes without those on single columns, for a reader who sees the columns themselves. */
    public List<Message> rowNotes(Result result) {
        ImportNotes onColumns = new ImportNotes();
        noteColumns(columns(), onColumns);
        return result.notes().subList(onColumns.all().size(), result.notes().size());
    }
}
