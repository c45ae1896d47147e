package org.noticedesk.check;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Part;
import org.noticedesk.model.Target;
import org.noticedesk.records.Place;
import org.noticedesk.records.Pointer;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;

/**
 * A name by which a notice calls an assignment, and which no other notice of the file may use in the same way.
 *
 * @param mention where the notice gives it
 */
record Claim(Claim.Subject subject, Summary.Mention mention) {
    static final Claim NONE = new Claim(new Subject("", "", null, new Pointer(null, "")), Summary.Mention.NONE);

    /**
     * What is claimed.
     *
     * @param action and type: what is done to a target, and empty for the notice's own name
     * @param name a place or an identifier, never both
     */
    record Subject(String list, String action, @Nullable NoticeType type, Pointer name) {
        // Written out, since linking a record's own methods would slow the start of every check.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Subject that
                    && list.equals(that.list)
                    && action.equals(that.action)
                    && type == that.type
                    && name.identifier().equals(that.name.identifier())
                    && Objects.equals(name.place(), that.name.place());
        }

        @Override
        public int hashCode() {
            return name.identifier().hashCode() + Objects.hashCode(name.place());
        }
    }

    /** By the frequency and the coordinates, if all three are valid. */
    static Claim ofPlace(Target target, String list, String action, @Nullable NoticeType type) {
        Place place = target.frequency() == null ? null : Place.of(target);
        return place == null
                ? NONE
                : new Claim(
                        new Subject(list, action, type, new Pointer(place, "")),
                        Summary.Mention.of(target.notice(), target.keys().frequency()));
    }

    static Claim ofIdentifier(Part notice, Key key, String list, String action, @Nullable NoticeType type) {
        Summary.Mention mention = Summary.Mention.of(notice, key);
        return mention.isGiven()
                ? new Claim(new Subject(list, action, type, new Pointer(null, mention.value())), mention)
                : NONE;
    }

    boolean isGiven() {
        return mention.isGiven();
    }

    Finding finding(Rule rule, String message, Object... arguments) {
        return mention.finding(rule, message, arguments);
    }
}
