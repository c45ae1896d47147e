package org.noticedesk.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.noticedesk.agreement.Answer;
import org.noticedesk.agreement.Coordinator;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Report;
import org.noticedesk.check.StationNames;
import org.noticedesk.model.Curve;
import org.noticedesk.model.Field;
import org.noticedesk.model.Gain;
import org.noticedesk.model.GainPattern;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.model.Wording;
import org.noticedesk.propagation.Ground;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Language;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Resources;

/** One self-contained page for sign-off: each notice's data, patterns and findings. */
public final class HtmlReport {
    private final StringBuilder html = new StringBuilder();

    private final StationNames names = new StationNames();

    /** The land of each notice where it is not the notice's own; null for a report that leaves the reach out. */
    private final @Nullable Map<Integer, Ground> grounds;

    private final Coordinator coordinator;

    private HtmlReport() {
        this(null, Coordinator.WITHOUT_STATIONS);
    }

    private HtmlReport(@Nullable Map<Integer, Ground> grounds, Coordinator coordinator) {
        this.grounds = grounds;
        this.coordinator = coordinator;
    }

    public static String of(Report report, String fileName, LocalDate today, Progress progress) {
        StringBuilder page = new StringBuilder();
        new HtmlReport().compose(report, fileName, today, progress, page::append);
        return page.toString();
    }

    /** The same page in UTF-8, a notice at a time: that of a whole Plan is larger than the memory. */
    public static void write(Report report, String fileName, LocalDate today, Progress progress, PrintStream out) {
        new HtmlReport().compose(report, fileName, today, progress, piece -> out.writeBytes(piece.getBytes(UTF_8)));
    }

    /** With each station's contours and the administrations that it reaches. Grounds are given by a notice's index. */
    public static void writeWithReach(
            Report report,
            String fileName,
            LocalDate today,
            Map<Integer, Ground> grounds,
            Progress progress,
            PrintStream out) {
        writeWithReach(report, fileName, today, grounds, Coordinator.WITHOUT_STATIONS, progress, out);
    }

    /** The same, with the answer on agreement resting on known stations. */
    public static void writeWithReach(
            Report report,
            String fileName,
            LocalDate today,
            Map<Integer, Ground> grounds,
            Coordinator coordinator,
            Progress progress,
            PrintStream out) {
        new HtmlReport(grounds, coordinator)
                .compose(report, fileName, today, progress, piece -> out.writeBytes(piece.getBytes(UTF_8)));
    }

    private void compose(Report report, String fileName, LocalDate today, Progress progress, Consumer<String> out) {
        names.expect(report);
        html.append("<!DOCTYPE html>\n<html lang=\"")
                .append(Language.current().code())
                .append("\"><head><meta charset=\"utf-8\">\n");
        element("title", fileName);
        html.append("<style>\n").append(Resources.text("exchange/report.css")).append("</style></head><body>\n");
        element("h1", Message.of("report.title", fileName).text());
        element(
                "p",
                today + " · "
                        + Message.of("check.summary", report.file().size(), report.errors(), report.warnings())
                                .text());
        Part head = report.file().head();
        if (head != null) {
            items(head);
        }
        findings(report.outsideNotices());
        for (int index = 0; index < report.file().size(); index++) {
            progress.step(index, report.file().size());
            notice(report, index);
            if (grounds != null && report.file().notice(index) instanceof Notice.Station station) {
                html.append(AgreementSection.of(
                        new Answer(coordinator.question(report, index, grounds.get(index)), progress),
                        station.coordination()));
                html.append(ReachSection.of(
                        station, head == null ? "" : head.text(Key.ADMINISTRATION), grounds.get(index), progress));
            }
            out.accept(html.toString());
            html.setLength(0);
        }
        html.append("<div class=\"sign\">");
        List.of("report.checkedBy", "report.approvedBy", "report.date")
                .forEach(key -> element("p", Message.of(key).text()));
        html.append("</div>");
        element(
                "footer",
                Message.of("app.onlyBureau").text() + " "
                        + Message.of("app.notAffiliated").text());
        out.accept(html.append("</body></html>\n").toString());
    }

    private void notice(Report report, int index) {
        Notice notice = report.file().notice(index);
        html.append("<section>");
        element(
                "h2",
                (index + 1) + ". " + names.title(report.summary(index), index) + " · "
                        + report.summary(index).details());
        findings(report.findingsOf(index));
        if (notice instanceof Notice.Unchecked) {
            element(
                    "pre",
                    notice.part().section().lines().stream().map(Line::text).collect(Collectors.joining("\n")));
        } else {
            items(notice.part());
            notice.operations().forEach(operation -> operation(operation, notice instanceof Notice.Station));
            for (Part coordination : notice.part().parts(SectionKind.COORD)) {
                element("h3", SectionKind.COORD.label().text());
                items(coordination);
            }
        }
        html.append("</section>\n");
    }

    private void operation(Operation operation, boolean hasAntenna) {
        Period period = operation.period();
        html.append("<div class=\"operation\"><div>");
        element("h3", (period == null ? SectionKind.OPERATION.label() : period.label()).text());
        items(operation.part());
        html.append("</div>");
        try {
            html.append(hasAntenna ? PatternSvg.of(Curve.of(operation, 0)) : "");
        } catch (Refusal refusal) {
            element("p", refusal.getMessage());
        }
        html.append("</div>");
        grid(operation.part().parts(SectionKind.TOWER));
        grid(operation.part().parts(SectionKind.AUGMENTATION));
        GainPattern pattern = operation.pattern();
        if (pattern != null) {
            gains(pattern.gains());
        }
    }

    private void items(Part part) {
        html.append("<table class=\"items\">");
        for (Field field : part.fields()) {
            row(
                    "td",
                    List.of(
                            field.row().labelIn(part).text(),
                            Wording.of(part, field),
                            field.key().name()));
        }
        html.append("</table>\n");
    }

    private void grid(List<Part> parts) {
        if (parts.isEmpty()) {
            return;
        }
        List<Row> rows = parts.get(0).spec().rows().stream()
                .filter(row -> parts.stream().anyMatch(part -> part.has(row.key())))
                .toList();
        html.append("<table class=\"grid\">");
        element("caption", parts.get(0).kind().label().text());
        row(
                "th",
                rows.stream()
                        .map(row -> row.label().text()
                                + (row.type().unit().isEmpty()
                                        ? ""
                                        : " (" + row.type().unit() + ")"))
                        .toList());
        parts.forEach(part -> row(
                "td", rows.stream().map(row -> Wording.bare(part, row.key())).toList()));
        html.append("</table>\n");
    }

    private void gains(List<Gain> gains) {
        int perTable = Key.GAINS.size() / 2;
        for (int first = 0; first < Key.GAINS.size(); first += perTable) {
            List<Key> keys = Key.GAINS.subList(first, first + perTable);
            html.append("<table class=\"grid\">");
            element("caption", first == 0 ? Message.of("report.gains").text() : "");
            row(
                    "th",
                    Stream.concat(Stream.of(""), keys.stream().map(key -> key.azimuth() + "°"))
                            .toList());
            for (Gain gain : gains) {
                row(
                        "td",
                        Stream.concat(
                                        Stream.of(Wording.of(gain.part(), Key.ELEVATION)),
                                        keys.stream().map(key -> Wording.bare(gain.part(), key)))
                                .toList());
            }
            html.append("</table>\n");
        }
    }

    private void findings(List<Finding> findings) {
        for (Finding finding : findings) {
            html.append("<p class=\"").append(finding.severity().id()).append("\">");
            element(
                    "b",
                    Message.of("report.finding", finding.severity().label(), finding.line())
                            .text());
            html.append(escape(finding.fullText())).append("</p>\n");
        }
    }

    private void row(String cell, List<String> values) {
        html.append("<tr>");
        values.forEach(value -> element(cell, value));
        html.append("</tr>");
    }

    private void element(String tag, String text) {
        html.append(tagged(tag, text)).append('\n');
    }

    static String tagged(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag + ">";
    }

    static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text);
    }
}
