package org.noticedesk.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Field;
import org.noticedesk.model.Frequency;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/**
 * What lists and the rules across notices need of a notice, so that they never read it again. Absent values are empty.
 *
 * @param kilohertz the frequency, or 0
 */
public record Summary(
        String type, String name, String action, String basis, int kilohertz, String area, Claims claims) {
    /** A value, and its line within the notice. */
    record Mention(String value, int offset) {
        static final Mention NONE = new Mention("", 0);

        static Mention of(Part part, Key key, @Nullable String value) {
            Field field = part.field(key);
            return field == null || value == null ? NONE : new Mention(value, field.offset());
        }

        boolean isGiven() {
            return !value.isEmpty();
        }
    }

    /** The values that may clash with those of other notices, or with the header. */
    record Claims(
            Mention type,
            Mention identifier,
            Mention place,
            Mention network,
            Mention area,
            List<Mention> coordinated) {}

    static Summary of(Notice notice) {
        Part part = notice.part();
        List<Mention> coordinated = new ArrayList<>(0);
        for (Field field : notice.coordination().administrations()) {
            coordinated.add(new Mention(
                    requireNonNullElse(field.row().type().read(field.typed()).text(), ""), field.offset()));
        }
        String place = notice instanceof Notice.Station ? notice.subject().place() : null;
        boolean hasBasis = part.code(Key.FRAGMENT) != null;
        Claims claims = new Claims(
                Mention.of(part, Key.NOTICE_TYPE, part.code(Key.NOTICE_TYPE)),
                Mention.of(part, Key.IDENTIFIER, hasBasis ? part.code(Key.IDENTIFIER) : null),
                Mention.of(part, Key.FREQUENCY, hasBasis ? place : null),
                Mention.of(part, Key.NETWORK, part.code(Key.NETWORK)),
                Mention.of(part, Key.AREA, part.code(Key.AREA)),
                coordinated);
        Frequency frequency = notice.subject().frequency();
        return new Summary(
                Words.quote(part.text(Key.NOTICE_TYPE)),
                notice.name(),
                part.text(Key.ACTION),
                notice.basis(),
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

    /** Whether nothing but the identifier, the frequency and the coordinates can matter to other notices. */
    boolean differsOnlyInIdentity(Summary other) {
        Claims withTheirs = new Claims(
                claims.type,
                other.claims.identifier,
                other.claims.place,
                claims.network,
                claims.area,
                claims.coordinated);
        return withTheirs.equals(other.claims) && (kilohertz == other.kilohertz || !claims.network.isGiven());
    }

    public String identifier() {
        return claims.identifier.value;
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
