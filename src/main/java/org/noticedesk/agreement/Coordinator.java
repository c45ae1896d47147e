package org.noticedesk.agreement;

import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Precedent;
import org.noticedesk.check.Report;
import org.noticedesk.model.Notice;
import org.noticedesk.propagation.Ground;
import org.noticedesk.records.Assignment;

/** Puts the question of agreement for the notices of a checked file, which knows their records. */
public record Coordinator(KnownStations known, UsableFields usableFields, boolean withSea) {
    public static final Coordinator WITHOUT_STATIONS = new Coordinator(KnownStations.NONE, UsableFields.RECALLED, true);

    /** The land is the notice's own unless one is given. */
    public Question question(Report report, int index, @Nullable Ground land) {
        // A view of its own, since another thread may be reading the file's.
        Notice.Station station =
                (Notice.Station) Notice.of(report.file().notice(index).part().section());
        Precedent precedent = report.precedent();
        Assignment entry = precedent == null ? null : precedent.subjectOf(station);
        return new Question(
                station,
                report.file().sender(),
                entry == null ? null : entry.notice(),
                known,
                Conditions.of(station, land, withSea, usableFields));
    }
}
