package org.noticedesk.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Pointer;
import org.noticedesk.records.Standing;
import org.noticedesk.text.Words;

/**
 * The site names of the stations that have been seen, by which a notice that only points at one can be called.
 */
public final class StationNames {
    private final Map<Pointer, String> names = new HashMap<>();
    private @Nullable Report expected;
    private @Nullable Precedent learnt;

    private void learn(Precedent precedent) {
        learnt = precedent;
        for (Standing standing : precedent.records().on(precedent.day()).standings()) {
            for (Assignment entry :
                    standing.current().sender().equals(precedent.sender()) ? standing.both() : List.<Assignment>of()) {
                names.put(new Pointer(entry.place(), ""), entry.site());
                names.put(new Pointer(null, entry.identifier()), entry.site());
            }
        }
    }

    public void learn(Report report) {
        Precedent precedent = report.precedent();
        if (precedent != null && !precedent.equals(learnt)) {
            learn(precedent);
        }
        for (int index = 0; index < report.file().size(); index++) {
            Summary summary = report.summary(index);
            if (summary.describesStation() && !summary.name().isEmpty()) {
                summary.assignmentNames().forEach(key -> names.put(key, summary.name()));
            }
        }
    }

    public void adopt(StationNames others) {
        names.putAll(others.names);
    }

    /** Learns them only once a name is asked for, which in most files is never. */
    public void expect(Report report) {
        expected = report;
    }

    /** The site's name if it is known, and else what the notice itself gives. It may be empty. */
    public String name(Summary summary) {
        if (summary.describesStation()) {
            return summary.name();
        }
        if (expected != null) {
            learn(expected);
            expected = null;
        }
        return summary.assignmentNames().stream()
                .map(names::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(summary.name());
    }

    public String title(Summary summary, int index) {
        return name(summary).isEmpty() ? summary.title(index) : Words.quote(name(summary));
    }
}
