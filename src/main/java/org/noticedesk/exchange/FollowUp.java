package org.noticedesk.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.noticedesk.model.Draft;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.model.PointingNotice;
import org.noticedesk.model.Target;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;

/** The notices that a station needs later in its life, made from the one that describes it. */
public enum FollowUp {
    MODIFY,
    RECORD_AS_PLANNED,
    RECORD_WITH_CHANGES,
    PART_B,
    NEW_IDENTIFIER,
    WITHDRAW,
    SUPPRESS;

    /** What was true of the old notice, and need not be of the new one. */
    public enum Keepsake {
        COORDINATION,
        REMARKS,
        DATE_OF_USE;

        public boolean isIn(Notice notice) {
            Part part = notice.part();
            return this == COORDINATION
                    ? part.count(SectionKind.COORD) > 0
                    : part.has(this == REMARKS ? Key.REMARKS : Key.IN_USE);
        }

        private List<Edit> removal(Part notice) {
            if (this == COORDINATION) {
                return notice.parts(SectionKind.COORD).stream()
                        .map(Edits::remove)
                        .toList();
            }
            return notice.fields(this == REMARKS ? Key.REMARKS : Key.IN_USE).stream()
                    .map(field -> Edit.remove(field.offset(), 1))
                    .toList();
        }
    }

    /** Whether the new notice starts as a copy of the old. */
    public boolean copiesStation() {
        return this == MODIFY || this == RECORD_WITH_CHANGES;
    }

    boolean concernsOnlyAPlan() {
        return this == RECORD_AS_PLANNED || this == RECORD_WITH_CHANGES || this == PART_B;
    }

    public Message label() {
        return Message.of("ui.followUp." + name());
    }

    public boolean appliesTo(Notice notice) {
        boolean inPlan = !Codes.REGISTER.equals(notice.basis());
        if (notice instanceof Notice.Tb8) {
            return this == RECORD_AS_PLANNED;
        }
        return notice instanceof Notice.Station && (inPlan || !concernsOnlyAPlan());
    }

    /** The new notice. What only the user knows, such as a date or a new code, is left for the form to ask. */
    public List<Line> of(Notice notice) {
        return of(notice, Set.of());
    }

    /**
     * The same, where the user has said what still holds. An agreement was to the old values, so none is assumed.
     */
    public List<Line> of(Notice notice, Set<Keepsake> kept) {
        return switch (this) {
            case MODIFY -> modify(notice, kept);
            case RECORD_WITH_CHANGES -> copy(notice, Map.of(Key.FRAGMENT, Codes.REGISTER, Key.ACTION, Codes.ADD), kept);
            case RECORD_AS_PLANNED ->
                PointingNotice.tb7(notice, notice.basis(), naming(notice.subject(), TargetKeys.PLAN), false)
                        .lines();
            case PART_B ->
                withCoordination(pointer(NoticeType.TB8, notice), notice).lines();
            case NEW_IDENTIFIER -> pointer(NoticeType.TB6, notice).lines();
            case WITHDRAW, SUPPRESS -> pointer(NoticeType.TB9, notice).lines();
        };
    }

    private static List<Line> modify(Notice notice, Set<Keepsake> kept) {
        Map<Key, String> values = naming(notice.subject(), TargetKeys.TARGET);
        values.put(Key.ACTION, Codes.MODIFY);
        return copy(notice, values, kept);
    }

    /** The whole notice with all its operations, since a MODIFY deletes those that it omits (2.1.4). */
    private static List<Line> copy(Notice notice, Map<Key, String> changes, Set<Keepsake> kept) {
        Map<Key, String> values = new HashMap<>(changes);
        values.put(Key.NOTICE_DATE, "");
        TargetKeys.TARGET.all().forEach(key -> values.putIfAbsent(key, ""));
        List<Edit> edits = new ArrayList<>(Edits.set(notice.part(), values));
        Stream.of(Keepsake.values())
                .filter(old -> !kept.contains(old))
                .forEach(old -> edits.addAll(old.removal(notice.part())));
        return NoticeFile.of(notice.part().section().lines())
                .applyAt(0, edits)
                .tree()
                .lines();
    }

    private Draft pointer(NoticeType type, Notice notice) {
        Map<Key, String> values = naming(notice.subject(), TargetKeys.TARGET);
        if (type == NoticeType.TB9) {
            values.put(Key.ACTION, name());
        }
        return PointingNotice.of(type, notice.basis(), values);
    }

    /** By frequency and coordinates where they are known, as the guideline recommends (2.1.3). */
    private static Map<Key, String> naming(Target subject, TargetKeys keys) {
        Map<Key, String> values = new HashMap<>();
        boolean byPlace = subject.place() != null || subject.identifier().isEmpty();
        for (int i = 0; i < keys.all().size(); i++) {
            if (byPlace == (i < keys.place().size())) {
                values.put(
                        keys.all().get(i),
                        subject.notice().text(subject.keys().all().get(i)));
            }
        }
        return values;
    }

    private static Draft withCoordination(Draft draft, Notice notice) {
        notice.part().parts(SectionKind.COORD).forEach(section -> draft.add(Canonical.draft(section)));
        return draft;
    }
}
