package org.noticedesk.propagation;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Area;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.Place;
import org.noticedesk.records.Records;
import org.noticedesk.records.Station;
import org.noticedesk.spec.Codes;
import org.noticedesk.text.Progress;

/** Gathers the known stations on a station's own channel and on those beside it. */
public final class ChannelMates {
    /** The wider of the two Agreements' channel spacings. */
    private static final int ADJACENT_KILOHERTZ = 10;

    /** Another station, with the administration that sent it. */
    public record Mate(Notice notice, String administration, Place place, boolean isCoChannel) {
        public String kind() {
            return isCoChannel ? "co-channel" : "adjacent";
        }
    }

    private final int kilohertz;
    private final Map<Place, Mate> mates = new LinkedHashMap<>();

    /** The station itself, and the earlier selves of those that have been taken. */
    private final Set<Place> passedOver = new HashSet<>();

    /** The station must have its frequency and coordinates. */
    public ChannelMates(Notice station) {
        Place own = requireNonNull(Place.of(station.subject()));
        kilohertz = own.kilohertz();
        passedOver.add(own);
        passOverTarget(station);
    }

    private void passOverTarget(Notice notice) {
        Place target = Place.of(notice.target());
        if (target != null && notice.hasAction(Codes.MODIFY)) {
            passedOver.add(target);
        }
    }

    private boolean isNear(int otherKilohertz) {
        return Math.abs(otherKilohertz - kilohertz) <= ADJACENT_KILOHERTZ;
    }

    /** Where two sources have one station, the first that was added counts. */
    public ChannelMates add(NoticeFile file, Progress progress) {
        String sender = file.sender();
        for (int index = 0; index < file.size(); index++) {
            progress.step(index, file.size());
            if (file.notice(index) instanceof Notice.Station station) {
                Area area = station.area();
                add(station, sender.isEmpty() && area != null ? area.administration() : sender);
                passOverTarget(station);
            }
        }
        return this;
    }

    /** The station's own record is left out, however it is named. */
    public ChannelMates add(Records records, @Nullable Assignment own) {
        for (Station station : records.stations()) {
            if (own == null || station.entries().stream().noneMatch(own::isOfSameStation)) {
                station.entries().stream()
                        .filter(entry -> isNear(entry.place().kilohertz()))
                        .forEach(entry -> add(entry.notice(), entry.sender()));
            }
        }
        return this;
    }

    private void add(Notice station, String administration) {
        Place place = Place.of(station.subject());
        if (place != null && isNear(place.kilohertz()) && !passedOver.contains(place)) {
            mates.putIfAbsent(place, new Mate(station, administration, place, place.kilohertz() == kilohertz));
        }
    }

    public List<Mate> all() {
        return List.copyOf(mates.values());
    }
}
