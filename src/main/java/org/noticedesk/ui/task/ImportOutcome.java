package org.noticedesk.ui.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Checker;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Report;
import org.noticedesk.check.Rule;
import org.noticedesk.exchange.Column;
import org.noticedesk.exchange.sheet.Assumption;
import org.noticedesk.exchange.sheet.ImportFindings;
import org.noticedesk.exchange.sheet.Importer;
import org.noticedesk.exchange.sheet.Mapping;
import org.noticedesk.exchange.sheet.StationSheet;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.geo.Position;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/**
 * What a mapping makes of a list.
 *
 * @param report null where the import is refused, for the reason in the notes
 * @param missing the items that some notices lack, with the number of those
 * @param options those that would change something
 * @param faults the errors of the rows themselves, apart from what the whole list lacks
 */
record ImportOutcome(
        List<Importer.ColumnView> columns,
        List<Assumption> assumptions,
        Set<Mapping.Option> options,
        List<Message> notes,
        @Nullable Report report,
        Map<Column, Integer> missing,
        List<Finding> faults,
        List<Position> sites) {
    private static final Column AREA = requireNonNull(Column.of(Key.AREA, null));
    private static final Set<Key> CALCULABLE = Set.of(Key.EMRP, Key.RMS);

    static ImportOutcome of(StationSheet sheet, Mapping mapping, Progress progress) {
        Importer importer = new Importer(sheet, mapping);
        Set<Mapping.Option> options = Stream.of(Mapping.Option.values())
                .filter(importer::concerns)
                .collect(Collectors.toCollection(HashSet::new));
        try {
            Importer.Result result = importer.run(Integer.MAX_VALUE, progress);
            boolean lacksType =
                    result.file().size() > 0 && !result.file().notice(0).part().has(Key.NOTICE_TYPE);
            Report report = Checker.STANDARD.check(
                    lacksType ? provisional(sheet, mapping, progress) : result.file(), null, progress);
            NoticeFile file = report.file();
            List<Message> territories = new ImportFindings(result, report).territories();
            List<Finding> errors = lacksType ? List.of() : errors(report, progress);
            Map<Column, Integer> missing = lacksType ? Map.of(AREA, file.size()) : missing(errors);
            if (!territories.isEmpty()) {
                options.add(Mapping.Option.TERRITORIES);
            }
            if (missing.keySet().stream().anyMatch(ImportOutcome::isCalculable)) {
                options.add(Mapping.Option.CALCULATE);
            }
            List<Finding> faults = errors.stream()
                    .filter(finding -> finding.rule() != Rule.MISSING_ITEM)
                    .toList();
            List<Position> sites = IntStream.range(0, file.size())
                    .mapToObj(index -> file.notice(index).subject().position())
                    .filter(Objects::nonNull)
                    .toList();
            return new ImportOutcome(
                    importer.columns(),
                    importer.assumptions(),
                    options,
                    Stream.concat(importer.rowNotes(result).stream(), territories.stream())
                            .toList(),
                    report,
                    missing,
                    faults,
                    sites);
        } catch (Refusal refusal) {
            return new ImportOutcome(
                    importer.columns(),
                    importer.assumptions(),
                    options,
                    List.of(refusal.reason()),
                    null,
                    Map.of(),
                    List.of(),
                    List.of());
        }
    }

    /** Until a country gives the notices their type, the preview shows their values as those of a T03. */
    private static NoticeFile provisional(StationSheet sheet, Mapping mapping, Progress progress) {
        return new Importer(
                        sheet,
                        mapping.withCommon(requireNonNull(Column.of(Key.NOTICE_TYPE, null)), NoticeType.T03.name()))
                .run(Integer.MAX_VALUE, progress)
                .file();
    }

    static boolean isCalculable(Column column) {
        return CALCULABLE.contains(column.key());
    }

    /** A report's own listing ends at a limit, and would give wrong counts. */
    private static List<Finding> errors(Report report, Progress progress) {
        List<Finding> errors = new ArrayList<>(report.outsideNotices());
        for (int index = 0; index < report.file().size(); index++) {
            progress.step(index, report.file().size());
            errors.addAll(report.errorsOf(index) == 0 ? List.of() : report.findingsOf(index));
        }
        errors.removeIf(finding -> !finding.isError());
        return errors;
    }

    private static Map<Column, Integer> missing(List<Finding> errors) {
        Map<Column, Set<Integer>> lacking = new TreeMap<>();
        for (Finding finding : errors) {
            Spot spot = finding.spot();
            Key key = finding.key() == null ? null : Key.of(requireNonNull(finding.key()));
            boolean isPlainItem = finding.rule() == Rule.MISSING_ITEM
                    && spot != null
                    && spot.kind().serialKey() == null;
            // The type follows from the area, which is the easier thing to be asked.
            Column column = key == null || !isPlainItem ? null : key == Key.NOTICE_TYPE ? AREA : Column.of(key, null);
            if (column != null) {
                lacking.computeIfAbsent(column, unused -> new HashSet<>()).add(finding.notice());
            }
        }
        Map<Column, Integer> counts = new TreeMap<>();
        lacking.forEach((column, notices) -> counts.put(column, notices.size()));
        return counts;
    }

    int size() {
        return report == null ? 0 : report.file().size();
    }

    /** How many notices have no error of any kind. */
    int ready() {
        return report == null
                ? 0
                : (int) IntStream.range(0, size())
                        .filter(index -> report.errorsOf(index) == 0)
                        .count();
    }

    @Nullable
    Area area() {
        return report == null || size() == 0 ? null : Areas.of(report.summary(0).area());
    }
}
