package org.noticedesk.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.noticedesk.antenna.Mast;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.RadiationOrigin;
import org.noticedesk.model.Scaling;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Place;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** Degrees that were left as they were when the frequency changed describe other towers. One finding asks for all. */
final class HeightNotUpdatedRule implements NoticeRule, RecordRule {
    private static final int LEAST_CHANGE_PERCENT = 2;

    @Override
    public void check(Notice notice, Findings out) {
        List<Scaling.Given> outdated = leftBehind(notice);
        if (!outdated.isEmpty()) {
            Message message =
                    Message.of("finding.heightsLeft", Math.round(outdated.get(0).basis()));
            out.add(finding(notice, outdated, message)
                    .offering(Fix.suggest(
                            Message.of("fix.keepDegrees"), Scaling.LENGTHS.keep(outdated, kilohertzOf(notice)))));
        }
    }

    private static List<Scaling.Given> leftBehind(Notice notice) {
        List<Scaling.Given> outdated = new ArrayList<>(0);
        for (Operation operation : notice.operations()) {
            if (RadiationOrigin.noted(operation) != null) {
                outdated.addAll(Scaling.LENGTHS.outdated(operation));
            }
        }
        return outdated;
    }

    @Override
    public void check(Notice notice, Precedent precedent, Findings out) {
        Assignment recorded = notice instanceof Notice.T04 ? precedent.subjectOf(notice) : null;
        Place place = recorded == null ? null : Place.of(notice.subject());
        if (recorded == null || place == null || notice.subject().frequency() == null) {
            return;
        }
        int before = recorded.place().kilohertz();
        boolean isRetuned = place.position().equals(recorded.place().position())
                && 100 * Math.abs(place.kilohertz() - before) > LEAST_CHANGE_PERCENT * before;
        if (!isRetuned || !leftBehind(notice).isEmpty()) {
            return;
        }
        List<Scaling.Given> lengths = new ArrayList<>();
        for (Operation operation : notice.operations()) {
            Period period = operation.period();
            Operation earlier = period == null ? null : recorded.notice().operation(period);
            if (earlier != null && !degreesOf(earlier).equals(degreesOf(operation))) {
                return;
            }
            lengths.addAll(earlier == null ? List.of() : Scaling.LENGTHS.valuesOf(operation, before));
        }
        if (!lengths.isEmpty()) {
            out.add(finding(notice, lengths, Message.of("finding.heightsAsRecorded", before, recorded.file())));
        }
    }

    private static List<Double> degreesOf(Operation operation) {
        return Scaling.LENGTHS.valuesOf(operation, 0).stream()
                .map(Scaling.Given::number)
                .sorted()
                .toList();
    }

    private static int kilohertzOf(Notice notice) {
        return requireNonNull(notice.subject().frequency()).kilohertz();
    }

    private static Finding finding(Notice notice, List<Scaling.Given> lengths, Message cause) {
        Scaling.Given first = lengths.get(0);
        int kilohertz = kilohertzOf(notice);
        Message example = Message.of(
                "finding.otherTowers",
                first.field().typed(),
                Words.decimal(Scaling.metresOf(first), 1),
                Words.decimal(first.number() / Mast.electricalDegrees(1, kilohertz), 1));
        return Finding.at(Rule.HEIGHT_NOT_UPDATED, notice.part(), Key.FREQUENCY, "finding.value", cause, example)
                .offering(Fix.suggest(Message.of("fix.sameTowers"), Scaling.LENGTHS.rescale(lengths, kilohertz)));
    }
}
