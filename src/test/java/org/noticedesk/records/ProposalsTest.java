package org.noticedesk.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.noticedesk.Example;
import org.noticedesk.check.Checker;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Report;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;

class ProposalsTest {
    private static final String AT_954 = Sent.place("trg_", 954, 0);
    private static final SentFile ADDED = file("add.txt", "2010-01-01", Sent.add(954, ""));
    private static final SentFile PART_B = file("b.txt", "2010-06-01", Sent.pointer("PARTB", "GE75", AT_954));
    private static final SentFile MOVED =
            file("move.txt", "2015-01-01", Sent.station("GE75", "MODIFY", 963, 0, AT_954));
    private static final List<Assignment> PROPOSAL = records(ADDED).assignments();
    private static final Annotations PUBLISHED = Annotations.NONE.withPartA(PROPOSAL, LocalDate.of(2010, 3, 1));

    private static SentFile file(String name, String date, String... notices) {
        return SentFile.of(name, Sent.file(date, notices).file());
    }

    private static Records records(SentFile... files) {
        return Records.of(List.of(files), Annotations.NONE);
    }

    private static String stateOn(String day, Annotations notes) {
        Records records = Records.of(List.of(ADDED), notes).on(LocalDate.parse(day));
        return records.standings().stream()
                .map(standing -> standing.state().id() + " "
                        + records.nextStepOf(standing).kind().id() + " "
                        + records.nextStepOf(standing).day())
                .findFirst()
                .orElse("gone");
    }

    @Test
    void eachStateAndStepLastsUntilItsLastDay() {
        assertThat(stateOn("2011-07-01", Annotations.NONE)).isEqualTo("in-process give-part-a 2010-04-01");
        assertThat(stateOn("2011-07-02", Annotations.NONE)).isEqualTo("unconfirmed say-how-it-ended 2011-07-01");
        assertThat(stateOn("2010-06-20", PUBLISHED)).isEqualTo("in-process wait 2010-06-21");
        assertThat(stateOn("2010-06-21", PUBLISHED)).isEqualTo("in-process ask-part-b 2011-03-01");
        assertThat(stateOn("2011-03-02", PUBLISHED)).startsWith("unconfirmed");
        assertThat(stateOn(
                        "2010-06-21",
                        PUBLISHED.withProceedings(
                                PROPOSAL, noted -> noted.with(Map.of("F", Proceedings.Answer.ASKED)))))
                .isEqualTo("in-process wait 2010-08-16");
    }

    @ParameterizedTest
    @CsvSource({
        "RECORDED,2020-01-01,recorded",
        "LAPSED,2020-01-01,gone",
        "PENDING,2020-07-01,in-process",
        "PENDING,2020-07-02,unconfirmed"
    })
    void theUsersWordSettlesItAndOutlastsTheSmallFile(Proceedings.Outcome outcome, String day, String state) {
        Annotations notes = PUBLISHED
                .withRole("é.txt", Annotations.Role.DRAFT)
                .withProceedings(
                        PROPOSAL,
                        noted -> new Proceedings(
                                new Proceedings.Verdict(outcome, LocalDate.of(2020, 1, 1)),
                                Map.of("F", Proceedings.Answer.OBJECTED)));
        assertThat(Annotations.parse(notes.text())).isEqualTo(notes);
        assertThat(stateOn(day, notes)).startsWith(state);
    }

    @Test
    void anUnconfirmedEntryCanBeWithdrawnUntilALaterNoticeReliesOnIt() {
        SentFile withdrawal = file("w.txt", "2016-01-01", Sent.pointer("WITHDRAW", "GE75", AT_954));
        assertThat(records(ADDED, withdrawal).assignments()).isEmpty();
        Records relied = records(
                ADDED,
                file("r.txt", "2014-01-01", Sent.pointer("CONFORM", "GE75", Sent.place("plan_", 954, 0))),
                withdrawal);
        assertThat(relied.assignments()).hasSize(2);
        assertThat(relied.doubts())
                .singleElement()
                .extracting(Message::text)
                .asString()
                .contains("w.txt", "had no effect");
    }

    @Test
    void twoOrdersThatEndDifferentlyAreNamedUnlessTheEditorNumberedThem() {
        String first = Sent.add(954, "t_site_name = FIRST\n");
        String second = Sent.add(954, "t_site_name = SECOND\n");
        assertThat(records(file("a.txt", "2010-01-01", first), file("b.txt", "2010-01-01", second))
                        .doubts())
                .singleElement()
                .extracting(Message::text)
                .asString()
                .contains("a.txt, b.txt");
        Records own = records(
                file("2010-01-01-001-z.txt", "2010-01-01", first), file("2010-01-01-002-a.txt", "2010-01-01", second));
        assertThat(own.doubts()).isEmpty();
        assertThat(own.assignments()).map(Assignment::site).containsExactly("SECOND");
    }

    @Test
    void thePartsOfTheEditorsOwnSplitExportDoNotCancelEachOther() {
        assertThat(records(
                                ADDED,
                                PART_B,
                                file("2015-01-01-001-n-T03.txt", "2015-01-01", Sent.add(954, "t_site_name = NEW\n")),
                                file(
                                        "2015-01-01-002-n-TB9.txt",
                                        "2015-01-01",
                                        Sent.pointer("SUPPRESS", "GE75", AT_954)))
                        .assignments())
                .map(Assignment::site)
                .containsExactly("NEW");
    }

    @Test
    void aFileSentAgainCountsOnceAndAReturnedOneStaysReturnedUnderANewName() {
        assertThat(records(ADDED, file("again.txt", "2011-01-01", Sent.add(954, "")))
                        .assignments())
                .map(Assignment::file)
                .containsExactly("add.txt");
        Records renamed = Records.of(
                List.of(file("other.txt", "2010-01-01", Sent.add(954, ""))),
                Annotations.parse(Annotations.NONE.withReturned(ADDED, true).text()));
        assertThat(renamed.assignments()).isEmpty();
        assertThat(renamed.doubts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "SUPPRESS,963,target-in-process,2",
        "WITHDRAW,963,,0",
        "WITHDRAW,954,,0",
        "SUPPRESS,954,,0",
        "PARTB,963,,0",
        "PARTB,954,target-not-on-record,1"
    })
    void aNoticeNamesTheEntryOrTheProposalAsItsActionNeeds(String action, int kilohertz, String rule, int offers) {
        assertOffersResolve(
                records(ADDED, PART_B, MOVED),
                Sent.file("2015-06-01", Sent.pointer(action, "GE75", Sent.place("trg_", kilohertz, 0))),
                rule,
                offers);
    }

    @Test
    void whatIsOnlyProposedIsSentAgainAndWhatIsRecordedIsSuppressed() {
        assertOffersResolve(
                records(ADDED),
                Sent.file("2010-06-01", Sent.station("GE75", "MODIFY", 954, 0, AT_954)),
                "target-in-process",
                1);
        assertOffersResolve(records(ADDED), Sent.file("2010-06-01", Sent.add(963, "")), "second-add", 0);
        assertOffersResolve(
                records(ADDED, PART_B),
                Sent.file("2010-07-01", Sent.pointer("WITHDRAW", "GE75", AT_954)),
                "target-not-in-process",
                1);
    }

    private static void assertOffersResolve(Records records, Example file, String rule, int offers) {
        Report report = Checker.against(records, LocalDate.MAX).check(file.file());
        assertThat(report.findings())
                .map(finding -> finding.rule().id())
                .isEqualTo(Stream.ofNullable(rule).toList());
        for (Finding finding : report.findings()) {
            assertThat(finding.fullText()).contains(".txt");
            assertThat(finding.fixes())
                    .hasSize(offers)
                    .allSatisfy(fix -> assertThat(report.after(report.file().apply(fix.edits()), Progress.UNWATCHED)
                                    .findings())
                            .isEmpty());
        }
    }
}
