package org.noticedesk.agreement;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Area;
import org.noticedesk.model.Frequency;
import org.noticedesk.model.Incomplete;
import org.noticedesk.model.Notice;
import org.noticedesk.records.Place;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;

/**
 * A station whose agreement is to be looked into.
 *
 * @param entry what the Plan holds of it by the records, if it is a MODIFY and that is known
 */
public record Question(
        Notice.Station station, String sender, @Nullable Notice entry, KnownStations known, Conditions conditions) {
    /** The sender, and the administration of the station's area. */
    Set<String> ours() {
        Area area = station.area();
        return Stream.of(sender, area == null ? "" : area.administration())
                .filter(symbol -> !symbol.isEmpty())
                .collect(Collectors.toSet());
    }

    boolean isUnderRj81() {
        return station instanceof Notice.T04;
    }

    boolean isOnLowPowerChannel() {
        Frequency frequency = station.subject().frequency();
        return !isUnderRj81()
                && frequency != null
                && frequency.isLowPowerChannel()
                && !station.basis().equals(Codes.REGISTER);
    }

    List<Period> periods() {
        return Stream.of(Period.values())
                .filter(period -> station.operation(period) != null)
                .toList();
    }

    /** Refuses a station without a frequency or a site. */
    Place place() {
        Place place = Place.of(station.subject());
        if (place == null) {
            throw Incomplete.lacking(
                    station.subject().latitude() == null
                            ? Key.LATITUDE
                            : station.subject().longitude() == null ? Key.LONGITUDE : Key.FREQUENCY);
        }
        return place;
    }
}
