package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.spec.Tables;
import org.noticedesk.ui.document.Desk;
import org.noticedesk.ui.document.Step;
import org.noticedesk.ui.picture.AgreementFocus;
import org.noticedesk.ui.picture.AntennaFocus;
import org.noticedesk.ui.picture.MapPane;
import org.noticedesk.ui.picture.OperationPictures;
import org.noticedesk.ui.picture.OverviewPane;
import org.noticedesk.ui.picture.ReachPane;

/** Which items stand on which page. An item that no group names goes to its page's last one, so that none is left out. */
final class Pages {
    private static final double LARGE_MAP_SHARE = 0.45;

    private final Desk desk;
    private final Page page;
    private final Spot spot;
    private final List<Row> unplaced;

    private Pages(Desk desk, Page page, Spot spot, List<Row> rows) {
        this.desk = desk;
        this.page = page;
        this.spot = spot;
        this.unplaced = new ArrayList<>(rows);
    }

    static Page of(Desk desk, Step step, @Nullable NoticeType type) {
        Page page = new Page(desk, step);
        Map<Boolean, List<Row>> rows = (type == null ? Tables.UNTYPED : type.spec())
                .rows().stream().collect(Collectors.partitioningBy(row -> Step.holdsPurpose(row.key())));
        switch (step) {
            case HEADER -> new Pages(desk, page, Spot.HEAD, Tables.HEAD.rows()).header();
            case PURPOSE -> new Pages(desk, page, Spot.NOTICE, requireNonNull(rows.get(true))).purpose(type);
            case STATION, ASSIGNMENT ->
                new Pages(desk, page, Spot.NOTICE, requireNonNull(rows.get(false))).assignment(requireNonNull(type));
            case DAY, NIGHT -> {
                Period period = step == Step.DAY ? Period.HJ : Period.HN;
                SectionSpec spec = requireNonNull(requireNonNull(type).spec().slot(SectionKind.OPERATION))
                        .spec();
                new Pages(desk, page, Spot.of(period), spec.rows()).operation(type, period);
            }
            case COORDINATION ->
                new Pages(desk, page, Spot.COORD, Tables.COORD.rows()).coordination(requireNonNull(type));
            case REVIEW -> {
                page.add(new Review(desk));
                page.illustrate(new OverviewPane(desk));
            }
        }
        return page;
    }

    private void header() {
        group("sender", Key.ADMINISTRATION, Key.EMAIL);
        rest("file");
    }

    private void purpose(@Nullable NoticeType type) {
        group("purpose", Key.NOTICE_TYPE, Key.FRAGMENT, Key.PLAN, Key.ACTION, Key.NOTICE_DATE);
        rest("register");
        if (type == NoticeType.TB8) {
            page.add(new PartBCalendar(desk));
        }
    }

    private void assignment(NoticeType type) {
        group(
                "site",
                Key.AREA,
                Key.SITE_NAME,
                Key.LATITUDE,
                Key.LONGITUDE,
                Key.FREQUENCY,
                Key.STATION_CLASS,
                Key.CONDUCTIVITY);
        if (type.describesStation()) {
            page.add(new ExemptionLine(desk));
        }
        group("planEntry", Key.PLAN_LATITUDE, Key.PLAN_LONGITUDE, Key.PLAN_FREQUENCY, Key.PLAN_IDENTIFIER);
        group(
                type == NoticeType.TB7 ? "registerEntry" : "target",
                Key.TARGET_LATITUDE,
                Key.TARGET_LONGITUDE,
                Key.TARGET_FREQUENCY,
                Key.TARGET_IDENTIFIER);
        rest(type.describesStation() || type == NoticeType.TB6 ? "identification" : "remarks");
        page.illustrate(new MapPane(desk));
    }

    private void coordination(NoticeType type) {
        if (type.describesStation()) {
            AgreementFocus focus = new AgreementFocus();
            page.add(new AgreementAnswer(desk, focus));
            page.illustrate(ReachPane.ofAgreement(desk, focus), LARGE_MAP_SHARE);
        }
        rest("coordination");
    }

    private void operation(NoticeType type, Period period) {
        AntennaFocus focus = new AntennaFocus();
        page.add(
                type.describesStation()
                        ? new OnAirChoice(desk, period, page::focusFirst)
                        : new OperationBar(desk, type, period, page::focusFirst));
        group("transmitter", Key.PERIOD, Key.POWER, Key.BANDWIDTH, Key.EMISSION, Key.SYSTEM, Key.PROTECTION_RATIO);
        if (type.describesStation()) {
            page.add(new ExemptionLine(desk));
        }
        group("antenna", Key.ANTENNA_TYPE, Key.HEIGHT_METRES, Key.HEIGHT_DEGREES, Key.PATTERN_TYPE, Key.QUADRATURE);
        if (type == NoticeType.T04) {
            IntSupplier kilohertz = desk.document()::kilohertz;
            page.add(new SectionTable(desk, period, Tables.TOWER, kilohertz, focus::onTower));
            page.add(new SectionTable(desk, period, Tables.AUGMENTATION, kilohertz, focus::onAugmentation));
        } else if (type == NoticeType.T03) {
            page.add(new GainGrid(desk, period, focus));
        }
        group("radiation", Key.RMS, Key.EMRP);
        rest("hours");
        if (type.describesStation()) {
            page.illustrate(new OperationPictures(desk, focus, period));
        }
    }

    private void group(String title, Key... keys) {
        List<Row> rows = Stream.of(keys)
                .flatMap(key -> unplaced.stream().filter(row -> row.key() == key))
                .toList();
        unplaced.removeAll(rows);
        if (!rows.isEmpty()) {
            page.add(new FieldGroup(desk, title, spot, rows));
        }
    }

    private void rest(String title) {
        group(title, unplaced.stream().map(Row::key).toArray(Key[]::new));
    }
}
