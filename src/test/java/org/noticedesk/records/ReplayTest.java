package org.noticedesk.records;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.noticedesk.Example;
import org.noticedesk.check.Checker;
import org.noticedesk.check.Rule;
import org.noticedesk.exchange.FollowUp;
import org.noticedesk.exchange.PartBEvents;
import org.noticedesk.exchange.StationNotice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Message;

class ReplayTest {
    @Property(tries = 200, seed = "13")
    void aRandomHistoryEndsAsAtThePlainBureauWhateverItsFilesAreCalled(@ForAll long seed) {
        RandomHistory history = new RandomHistory(seed);
        for (int naming = 0; naming < 2; naming++) {
            Records records = history.records();
            assertThat(records.standings())
                    .map(standing -> {
                        Assignment one = standing.current();
                        return new RandomHistory.Values(
                                        one.place().kilohertz(),
                                        one.place().latitude() % 3600,
                                        one.identifier(),
                                        one.site())
                                .words(one.list(), standing.state());
                    })
                    .containsExactlyInAnyOrderElementsOf(history.expected());
            assertThat(records.doubts()).map(Message::text).isEmpty();
        }
    }

    @Property(tries = 40, seed = "14")
    void noNoticeMadeFromAStationHasAnErrorOrAFindingAboutItsTarget(@ForAll long seed) {
        Records records = new RandomHistory(seed).records();
        Set<Rule> aboutTargets = Set.of(
                Rule.TARGET_NOT_ON_RECORD,
                Rule.TARGET_CONFLICT,
                Rule.REGISTER_TARGET_MISSING,
                Rule.PARTIAL_TARGET,
                Rule.TARGET_IN_PROCESS,
                Rule.TARGET_NOT_IN_PROCESS,
                Rule.ALREADY_ON_RECORD,
                Rule.MODIFY_DROPS_OPERATION);
        for (Station station : records.stations()) {
            // Another station has moved from here, and left its entry in the Register: a warning is right.
            if (station.registered() == null
                    && records.ledger("ALG", "NTFD_RR")
                                    .at(station.standing().held().place())
                            != null) {
                continue;
            }
            for (FollowUp kind : FollowUp.values()) {
                Map<Key, String> given = kind == FollowUp.NEW_IDENTIFIER
                        ? Map.of(Key.IDENTIFIER, "NEW")
                        : kind.name().startsWith("RECORD")
                                ? Map.of(Key.IN_USE, "2012-01-01", Key.ADDRESS, "A")
                                : Map.of();
                for (StationNotice notice : StationNotice.of(kind, station)) {
                    NoticeFile file = NoticeFile.of(
                            NoticeFile.head("ALG", ""),
                            List.of(notice.lines(Set.of(FollowUp.Keepsake.DATE_OF_USE), given)));
                    assertThat(Checker.against(records, records.day())
                                    .check(file)
                                    .findings())
                            .as(file.tree().text())
                            .noneMatch(finding -> finding.isError() || aboutTargets.contains(finding.rule()));
                }
            }
        }
    }

    private static List<String> sites(SentFile... files) {
        return Records.of(List.of(files), Annotations.NONE).assignments().stream()
                .map(Assignment::site)
                .toList();
    }

    private static SentFile adding(String name, String date, String site) {
        return SentFile.of(
                name,
                Sent.file(date, Sent.add(954, "t_site_name = " + site + "\n")).file());
    }

    @Test
    void filesCountByDateWithTheUndatedFirstAndThenByName() {
        assertThat(sites(
                        adding("a.txt", "2010-01-02", "LATE"),
                        adding("b.txt", "2010-01-01", "EARLY"),
                        adding("z.txt", "", "UNDATED")))
                .containsExactly("LATE");
        assertThat(sites(adding("a/2.txt", "2010-01-01", "SECOND"), adding("z/1.txt", "2010-01-01", "FIRST")))
                .containsExactly("SECOND");
    }

    @Test
    void aFaultyNoticeCountsIfItsIdentityCanBeReadAndIsNamedOtherwise() {
        Example file = Sent.file(
                "01/02/2010",
                Sent.add(955, "t_nonsense = 1\n"),
                Sent.add(963, "").replace("+0001512", "here"));
        SentFile sent = SentFile.of("a.txt", file.file());
        assertThat(Records.of(List.of(sent), Annotations.NONE).assignments())
                .map(entry -> entry.place().kilohertz())
                .containsExactly(955);
        assertThat(sent.doubts()).map(Message::key).containsExactly("records.badDate", "records.unread");
    }

    @Test
    void aStationStaysOneAfterItsPlanEntryHasMoved() {
        Records records = Sent.records(
                Sent.add(954, ""),
                Sent.pointer("CONFORM", "GE75", Sent.place("plan_", 954, 0)),
                Sent.station("GE75", "MODIFY", 963, 0, Sent.place("trg_", 954, 0)));
        assertThat(records.stations()).singleElement().satisfies(station -> {
            assertThat(station.entries())
                    .map(entry -> entry.place().kilohertz())
                    .containsExactly(963, 954);
            assertThat(station.registered().notice().part().text(Key.IN_USE)).isEqualTo("2010-01-01");
        });
    }

    @Test
    void theDateOfPartABelongsToOneNotice() {
        Records added = Sent.records(Sent.add(954, ""));
        Annotations dated = Annotations.NONE.withPartA(added.assignments(), LocalDate.of(2010, 3, 1));
        Function<String, List<PartBDue>> dueAfter = later -> Records.of(
                        List.of(
                                added.files().get(0),
                                SentFile.of(
                                        "b.txt", Sent.file("2011-01-01", later).file())),
                        dated)
                .partBDue();
        assertThat(dueAfter.apply(Sent.add(963, "")))
                .singleElement()
                .extracting(due -> due.window().closes())
                .isEqualTo(LocalDate.of(2011, 3, 1));
        assertThat(dueAfter.apply(Sent.pointer("PARTB", "GE75", Sent.place("trg_", 954, 0))))
                .isEmpty();
        assertThat(dueAfter.apply(Sent.station("GE75", "MODIFY", 954, 0, Sent.place("trg_", 954, 0))))
                .isEmpty();
    }

    @Test
    void calendarEntriesAreWholeDaysAndKeepANameAsText() {
        Assignment entry = Sent.records(Sent.add(954, "t_site_name = A;B,C\\N\n"))
                .assignments()
                .get(0);
        String calendar = new String(
                        PartBEvents.of(List.of(new PartBDue(entry, LocalDate.of(2010, 3, 1))), Instant.EPOCH), UTF_8)
                .replace("\r\n ", "");
        assertThat(calendar)
                .startsWith("BEGIN:VCALENDAR\r\n")
                .contains(
                        "DTSTART;VALUE=DATE:20100621\r\n",
                        "DTSTART;VALUE=DATE:20110301\r\n",
                        "SUMMARY:Last day to ask for Part B: A\\;B\\,C\\\\N (954 kHz",
                        "TRIGGER:-P");
    }

    @Test
    void calendarLinesHaveAtMost75OctetsAndALaterFileHasAHigherSequence() {
        List<PartBDue> due = List.of(new PartBDue(
                Sent.records(Sent.add(954, "t_site_name = " + "É".repeat(30) + "\n"))
                        .assignments()
                        .get(0),
                LocalDate.of(2010, 3, 1)));
        String calendar = new String(PartBEvents.of(due, Instant.parse("2010-01-01T00:01:00Z")), UTF_8);
        assertThat(calendar.lines())
                .allMatch(line -> line.getBytes(UTF_8).length <= 75)
                .contains("SEQUENCE:60");
        assertThat(calendar.replace("\r\n ", "")).contains("É".repeat(30));
    }

    @Test
    void twoFilesPastedIntoOneAreNamed() {
        String both = Sent.file("2010-01-01", Sent.add(954, "")).text()
                + Sent.file("2012-01-01", Sent.add(963, ""))
                        .with("t_adm", "TUN")
                        .text();
        assertThat(SentFile.of("a.txt", new Example(both).file()).doubts())
                .map(Message::key)
                .containsExactly("records.secondHead");
    }
}
