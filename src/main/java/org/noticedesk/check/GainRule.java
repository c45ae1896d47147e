package org.noticedesk.check;

import java.util.ArrayList;
import java.util.List;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Gain;
import org.noticedesk.model.GainPattern;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.spec.Condition;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Edit;
import org.noticedesk.text.Message;

/** A T03's gains are given along the ground by day, and at ten elevations by night. */
final class GainRule implements NoticeRule {
    @Override
    public void check(Notice notice, Findings out) {
        if (notice instanceof Notice.T03) {
            for (Operation operation : notice.operations()) {
                GainPattern pattern = operation.pattern();
                Period period = operation.period();
                if (pattern != null
                        && period != null
                        && Condition.GE75_COMPLEX.in(operation.part()).applies()) {
                    check(pattern, period, out);
                }
            }
        }
    }

    private static void check(GainPattern pattern, Period period, Findings out) {
        List<Integer> missing = new ArrayList<>(period.elevations());
        List<Gain> surplus = new ArrayList<>();
        int unreadable = pattern.part().hasSlipFor(SectionKind.GAIN.name()) ? 1 : 0;
        for (Gain gain : pattern.gains()) {
            if (gain.elevation() < 0) {
                unreadable++;
            } else if (!missing.remove(Integer.valueOf(gain.elevation()))) {
                surplus.add(gain);
            }
        }
        Message rule = Message.of("reason.elevations." + period);
        if (surplus.size() == 1 && missing.size() == 1) {
            Gain gain = surplus.get(0);
            out.add(Finding.at(
                            Rule.GAIN_ELEVATIONS,
                            gain.part(),
                            Key.ELEVATION,
                            "finding.surplusElevations",
                            gain.elevation(),
                            rule)
                    .offering(gain.part(), Key.ELEVATION, missing.get(0).toString()));
            return;
        }
        String key = SectionKind.GAIN.name();
        if (!surplus.isEmpty()) {
            List<Integer> elevations =
                    surplus.stream().map(Gain::elevation).distinct().toList();
            List<Edit> removals =
                    surplus.stream().map(gain -> Edits.remove(gain.part())).toList();
            out.add(Finding.at(
                            Rule.GAIN_ELEVATIONS,
                            surplus.get(0).part().offset(),
                            key,
                            "finding.surplusElevations",
                            elevations,
                            rule)
                    .offering(Fix.suggest(Message.of("fix.removeSection", key), removals)));
        }
        if (missing.size() > unreadable
                && !pattern.gains().isEmpty()
                && !pattern.part().section().isCutShort()) {
            out.add(Finding.at(
                            Rule.GAIN_ELEVATIONS,
                            pattern.part().offset(),
                            key,
                            "finding.missingElevations",
                            missing,
                            rule)
                    .aboutAGap());
        }
    }
}
