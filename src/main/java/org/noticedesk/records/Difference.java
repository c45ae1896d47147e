package org.noticedesk.records;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Field;
import org.noticedesk.model.FlatItem;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.model.Wording;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.text.Words;

/**
 * A value of a notice that is not the recorded one. An absent value is empty.
 *
 * @param spot where the notice has it; null if it lacks the whole section
 */
public record Difference(
        @Nullable Spot spot,
        @Nullable Period period,
        SectionKind kind,
        String serial,
        Key key,
        String recorded,
        String now) {
    /** What belongs to one sending, and says nothing about the station. */
    private static final Set<Key> OF_THE_SENDING = Set.of(
            Key.NOTICE_TYPE,
            Key.FRAGMENT,
            Key.ACTION,
            Key.NOTICE_DATE,
            Key.IN_USE,
            Key.REMARKS,
            Key.TARGET_FREQUENCY,
            Key.TARGET_LONGITUDE,
            Key.TARGET_LATITUDE,
            Key.TARGET_IDENTIFIER,
            Key.PERIOD);

    private static final Set<Key> ADMINISTRATIVE = Set.of(
            Key.AREA,
            Key.SITE_NAME,
            Key.IDENTIFIER,
            Key.AGENCY,
            Key.ADDRESS,
            Key.CALL_SIGN,
            Key.STATION_ID,
            Key.HOURS_FROM,
            Key.HOURS_TO,
            Key.ADMINISTRATION);

    private record Slot(@Nullable Period period, SectionKind kind, String serial, Key key) {}

    private record Value(Spot spot, String meaning, String shown) {}

    /** Spelling and order are no difference. Nor is an agreement that is left out: it was to the earlier notice. */
    public static List<Difference> between(Notice recorded, Notice notice) {
        Map<Slot, Value> before = valuesOf(recorded);
        List<Difference> differences = new ArrayList<>();
        valuesOf(notice).forEach((slot, now) -> {
            Value old = before.remove(slot);
            if (!now.meaning.equals(old == null ? "" : old.meaning)) {
                differences.add(at(now.spot, slot, old == null ? "" : old.shown, now.shown));
            }
        });
        before.forEach((slot, old) -> {
            if (!old.meaning.isEmpty() && slot.kind != SectionKind.COORD) {
                differences.add(at(null, slot, old.shown, ""));
            }
        });
        return differences;
    }

    private static Difference at(@Nullable Spot spot, Slot slot, String recorded, String now) {
        return new Difference(spot, slot.period, slot.kind, slot.serial, slot.key, recorded, now);
    }

    private static Map<Slot, Value> valuesOf(Notice notice) {
        Map<Slot, Value> values = new LinkedHashMap<>();
        for (FlatItem item : FlatItem.allOf(notice.part())) {
            Key key = item.row().key();
            Key serialKey = item.part().kind().serialKey();
            if (!item.row().repeats() && !OF_THE_SENDING.contains(key) && key != serialKey) {
                String serial = serialKey == null
                        ? ""
                        : requireNonNullElse(
                                item.part().code(serialKey), "#" + (item.spot().index() + 1));
                values.put(
                        new Slot(item.spot().period(), item.part().kind(), serial, key),
                        valueOf(item.spot(), item.part(), item.row()));
            }
        }
        for (Field field : notice.coordination().administrations()) {
            String symbol = field.typed().toUpperCase(Locale.ROOT);
            values.put(new Slot(null, SectionKind.COORD, symbol, field.key()), new Value(Spot.COORD, symbol, symbol));
        }
        return values;
    }

    private static Value valueOf(Spot spot, Part part, Row row) {
        Key key = row.key();
        String meaning = requireNonNullElse(part.read(key).code(), part.typed(key));
        // These say no more than their absence would.
        boolean isDefault = (key == Key.SYSTEM && meaning.equals(Codes.ANALOG))
                || (key == Key.ANTENNA_TYPE && part.type() == NoticeType.T03);
        String unit = row.type().unit().isEmpty() || part.read(key).text() == null
                ? ""
                : " " + row.type().unit();
        String shown =
                requireNonNullElse(Wording.spoken(row.type(), part.text(key)), Words.quote(part.text(key)) + unit);
        return new Value(spot, isDefault ? "" : meaning, shown);
    }

    /** Whether it bears on how the station radiates. */
    public boolean isTechnical() {
        return !ADMINISTRATIVE.contains(key);
    }
}
