package org.noticedesk.ui.form;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.noticedesk.check.Report;
import org.noticedesk.model.Notice;
import org.noticedesk.propagation.AreaSignal;
import org.noticedesk.propagation.ChannelMates;
import org.noticedesk.propagation.MutualFields;
import org.noticedesk.propagation.Partner;
import org.noticedesk.propagation.Reach;
import org.noticedesk.records.Records;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.ReachQuestion;
import org.noticedesk.ui.kit.Scroller;
import org.noticedesk.ui.kit.Sheet;
import org.noticedesk.ui.kit.Ui;

/** The long rankings: the administrations that the signal reaches, and the stations on and beside the channel. */
final class ReachRanking {
    private ReachRanking() {}

    private record Rankings(Notice station, List<Partner> partners, List<MutualFields> mates, boolean isUnverified) {}

    static void show(Desk desk) {
        Report report = desk.settled();
        int index = desk.document().selection();
        ReachQuestion question = ReachQuestion.of(desk.document());
        // The sample's stations are made up, and have no place beside a real one's figures unless it is theirs.
        Records records = desk.archive().isSample() && question.recorded() == null
                ? null
                : desk.archive().records();
        desk.jobs()
                .run(
                        Message.of("reach.ranking").text(),
                        progress -> {
                            Notice.Station station = (Notice.Station)
                                    Notice.of(report.file().notice(index).part().section());
                            List<Reach> ours = Reach.ofPeriods(station, question.ground());
                            ChannelMates mates = new ChannelMates(station).add(report.file(), progress);
                            desk.archive().abroad().read(progress).files().forEach(file -> mates.add(file, progress));
                            if (records != null) {
                                mates.add(records, question.recorded());
                            }
                            return new Rankings(
                                    station,
                                    Partner.of(station, report.file().sender(), ours, progress),
                                    MutualFields.of(ours, mates.all(), question.ground(), progress),
                                    ours.stream()
                                            .anyMatch(
                                                    reach -> reach.transmitter().hasUnverifiedSkyWave()));
                        },
                        found -> desk.sheets().show(sheet(desk, found)));
    }

    private static Sheet sheet(Desk desk, Rankings found) {
        AgreedTicks ticks = new AgreedTicks(desk.document());
        RankedGrid<Partner> partners = new RankedGrid<>(
                "partners",
                List.of(
                        Message.of("reach.agreed").text(),
                        "km",
                        Period.HJ.label().text(),
                        Period.HN.label().text()),
                partner -> List.of(
                        ticks.of(partner.symbol(), partner.title()),
                        Ui.word(Words.decimal(partner.km(), 0)),
                        Ui.word(partner.fieldBy(Period.HJ, found.station)),
                        Ui.word(partner.fieldBy(Period.HN, found.station))));
        RankedGrid<MutualFields> mates = new RankedGrid<>(
                "mates",
                List.of(Ui.text("reach.station"), "km", Ui.text("reach.there"), Ui.text("reach.here")),
                ReachRanking::cells);
        partners.show(found.partners);
        mates.show(found.mates);
        String reached = found.partners.isEmpty()
                ? Ui.text("reach.nobody", AreaSignal.LOWEST_LISTED)
                : Message.of("reach.partners", AreaSignal.LOWEST_LISTED).text() + ".";
        VBox lists = Ui.column(
                Ui.label(
                        Message.of("reach.method").text()
                                + (found.isUnverified
                                        ? " " + Message.of("reach.lf").text()
                                        : ""),
                        "muted"),
                Ui.label(Ui.text("reach.partners"), "group-title"),
                Ui.label(reached, "advice"),
                partners,
                Ui.label(Ui.text("reach.mates"), "group-title"),
                Ui.label(Ui.text(found.mates.isEmpty() ? "reach.noMates" : "reach.matesText"), "advice"),
                mates);
        return new Sheet(Message.of("reach.ranking").text(), Ui.growing(new Scroller(lists)))
                .large()
                .dismiss("close");
    }

    private static List<Region> cells(MutualFields mutual) {
        ChannelMates.Mate mate = mutual.mate();
        String name = Words.quote(mate.notice().name()) + " · " + mate.administration() + " · "
                + Ui.text(
                        mate.isCoChannel() ? "reach.coChannel" : "reach.adjacent",
                        mate.place().kilohertz());
        return List.of(
                Ui.label(name),
                Ui.word(Words.decimal(mutual.km(), 0)),
                Ui.word(figures(mutual.there())),
                Ui.word(figures(mutual.here())));
    }

    private static String figures(Map<Period, Double> fields) {
        return Stream.of(Period.values())
                .map(fields::get)
                .map(field -> field == null ? "–" : Words.decimal(field, 0))
                .collect(Collectors.joining(" / "));
    }
}
