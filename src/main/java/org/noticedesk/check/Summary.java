package org.noticedesk.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noticedesk.model.Field;
import org.noticedesk.model.Frequency;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Part;
import org.noticedesk.model.Target;
import org.noticedesk.records.Pointer;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/**
 * What lists and the rules across notices need of a notice, so that they never read it again. Absent values are empty.
 *
 * @param kilohertz the frequency, or 0
 */
public record Summary(
        String type, String name, String action, String basis, int kilohertz, String area, Claims claims) {

    /** A value, with its key and its line within the notice. */
    record Mention(String value, String key, int offset) {
        static final Mention NONE = new Mention("", "", 0);

        static Mention of(Part part, Key key) {
            Field field = part.field(key);
            String value = field == null ? null : part.code(key);
            return field == null || value == null ? NONE : new Mention(value, key.name(), field.offset());
        }

        boolean isGiven() {
            return !value.isEmpty();
        }

        Finding finding(Rule rule, String message, Object... arguments) {
            return Finding.at(rule, offset, key, message, arguments);
        }
    }

    /** What no two notices of a file may share. */
    record Identity(Claim identifier, Claim place, Claim targetIdentifier, Claim targetPlace) {
        static Identity of(Notice notice, String list, String action) {
            Part part = notice.part();
            if (part.code(Key.FRAGMENT) == null && part.code(Key.PLAN) == null) {
                return new Identity(Claim.NONE, Claim.NONE, Claim.NONE, Claim.NONE);
            }
            Target target = notice instanceof Notice.Station ? notice.target() : notice.subject();
            boolean points = !action.equals(Codes.ADD);
            return new Identity(
                    Claim.ofIdentifier(part, Key.IDENTIFIER, list, "", null),
                    notice instanceof Notice.Station ? Claim.ofPlace(notice.subject(), list, "", null) : Claim.NONE,
                    points
                            ? Claim.ofIdentifier(part, target.keys().identifier(), list, action, part.type())
                            : Claim.NONE,
                    points ? Claim.ofPlace(target, list, action, part.type()) : Claim.NONE);
        }

        List<Claim> all() {
            return List.of(identifier, place, targetIdentifier, targetPlace);
        }
    }

    /** The values that may clash with those of other notices, or with the header. */
    record Claims(Mention type, Identity identity, Mention network, Mention area, List<Mention> coordinated) {}

    static Summary of(Notice notice) {
        Part part = notice.part();
        List<Mention> coordinated = new ArrayList<>(0);
        for (Field field : notice.coordination().administrations()) {
            coordinated.add(new Mention(
                    requireNonNullElse(field.row().type().read(field.typed()).text(), ""),
                    field.key().name(),
                    field.offset()));
        }
        String basis = notice.basis();
        String action = part.text(Key.ACTION);
        Claims claims = new Claims(
                Mention.of(part, Key.NOTICE_TYPE),
                Identity.of(notice, basis, action),
                Mention.of(part, Key.NETWORK),
                Mention.of(part, Key.AREA),
                coordinated);
        Frequency frequency = notice.subject().frequency();
        return new Summary(
                Words.quote(part.text(Key.NOTICE_TYPE)),
                notice.name(),
                action,
                basis,
                frequency == null ? 0 : frequency.kilohertz(),
                part.text(Key.AREA),
                claims);
    }

    /** Whether the rules across notices would say the same of both. */
    boolean claimsSame(Summary other) {
        return claims.equals(other.claims)
                && action.equals(other.action)
                && basis.equals(other.basis)
                && kilohertz == other.kilohertz;
    }

    /** Whether nothing but what names the station and its target can matter to other notices. */
    boolean differsOnlyInIdentity(Summary other) {
        Claims withTheirs =
                new Claims(claims.type, other.claims.identity, claims.network, claims.area, claims.coordinated);
        return withTheirs.equals(other.claims) && (kilohertz == other.kilohertz || !claims.network.isGiven());
    }

    boolean describesStation() {
        return type.equals(NoticeType.T03.name()) || type.equals(NoticeType.T04.name());
    }

    /** The place and the identifier of the assignment that the notice is about, as far as it gives them. */
    List<Pointer> assignmentNames() {
        Identity identity = claims.identity;
        return (describesStation()
                        ? Stream.of(identity.place, identity.identifier)
                        : Stream.of(identity.targetPlace, identity.targetIdentifier))
                .filter(Claim::isGiven)
                .map(claim -> claim.subject().name())
                .toList();
    }

    public String identifier() {
        return claims.identity.identifier.mention().value();
    }

    /** A name that is never empty. */
    public String title(int index) {
        return name.isEmpty() ? Message.of("section.numbered", index + 1).text() : Words.quote(name);
    }

    /** Such as "T04 · 1600 kHz · ADD". */
    public String details() {
        return Stream.of(type, kilohertz == 0 ? "" : kilohertz + " kHz", Words.quote(action))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
