package org.noticedesk.exchange.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Report;
import org.noticedesk.check.Rule;
import org.noticedesk.geo.Area;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.NoticeListEdits;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** What the check found in an import, told by the list's own rows. */
public final class ImportFindings {
    private final Importer.Result result;
    private final Report report;
    private final Map<Rule, Integer> counts = new EnumMap<>(Rule.class);
    private final Map<Integer, String> faults = new TreeMap<>();
    private final Map<String, List<Integer>> territories = new TreeMap<>();

    public ImportFindings(Importer.Result result, Report report) {
        this.result = result;
        this.report = report;
        report.outsideNotices().forEach(finding -> counts.merge(finding.rule(), 1, Integer::sum));
        for (int index = 0; index < report.file().size(); index++) {
            if (report.errorsOf(index) + report.warningsOf(index) > 0) {
                take(index);
            }
        }
    }

    private void take(int index) {
        for (Finding finding : report.findingsOf(index)) {
            counts.merge(finding.rule(), 1, Integer::sum);
            if (finding.isError() && !faults.containsKey(index)) {
                faults.put(
                        index,
                        (finding.path().isEmpty() ? "" : finding.path() + ": ")
                                + finding.message().text());
            }
            Area territory = finding.rule() == Rule.SITE_OUTSIDE_AREA
                    ? Territories.of(report.file().notice(index))
                    : null;
            if (territory != null) {
                territories
                        .computeIfAbsent(
                                territory.symbol() + " (" + territory.name() + ")", unused -> new ArrayList<>())
                        .addAll(rowsOf(index));
            }
        }
    }

    /** A cell of our own table may hold several notices, or none, and then the rows are not known. */
    private List<Integer> rowsOf(int index) {
        return result.rows().size() == report.file().size() ? result.rows().get(index) : List.of();
    }

    public int faulty() {
        return faults.size();
    }

    /** The notices that have no error. */
    public NoticeFile ready() {
        return NoticeListEdits.remove(report.file(), faults.keySet());
    }

    /** A line for each notice that has an error, with its rows and its first error. */
    public List<Message> leftOut() {
        return faults.keySet().stream()
                .map(index -> Message.of(
                        "sheet.faulty",
                        rowsOf(index),
                        Words.quote(report.summary(index).name()),
                        requireNonNull(faults.get(index))))
                .toList();
    }

    /** Their rows as the list has them, to be mended and imported again. */
    public TextTable leftOutRows(StationSheet sheet) {
        List<String> headings = new ArrayList<>(sheet.headings());
        headings.add(Message.of("sheet.whyLeftOut").text());
        List<List<String>> rows = new ArrayList<>();
        faults.forEach((index, reason) -> rowsOf(index).forEach(number -> {
            List<String> cells = sheet.first().grid().rows().get(number - 1);
            rows.add(Stream.concat(
                            IntStream.range(0, headings.size() - 1).mapToObj(column -> Grid.cell(cells, column)),
                            Stream.of(reason))
                    .toList());
        }));
        return new TextTable(headings, rows);
    }

    public List<Message> territories() {
        return territories.entrySet().stream()
                .map(area -> Message.of("sheet.territory", area.getKey(), ImportNotes.shortened(area.getValue())))
                .toList();
    }

    /** A line for each kind of finding. */
    public List<Message> tally() {
        return counts.entrySet().stream()
                .map(kind -> Message.of(
                        "sheet.tally",
                        kind.getValue(),
                        kind.getKey().severity().label(),
                        kind.getKey().title(),
                        kind.getKey().id()))
                .toList();
    }
}
