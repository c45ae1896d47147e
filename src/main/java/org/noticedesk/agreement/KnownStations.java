package org.noticedesk.agreement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.noticedesk.geo.Area;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.records.Place;
import org.noticedesk.spec.Codes;

/** The stations of some notice files, by their frequency. */
public final class KnownStations {
    public static final KnownStations NONE = new KnownStations(List.of());

    private final NavigableMap<Integer, List<KnownStation>> byFrequency = new TreeMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private int unplaced;

    /** Where two files have one station, the first counts. A MODIFY stands for its target. */
    public KnownStations(List<NoticeFile> files) {
        Map<Place, KnownStation> stations = new LinkedHashMap<>();
        Set<Place> replaced = new HashSet<>();
        for (NoticeFile file : files) {
            String sender = file.sender();
            for (int index = 0; index < file.size(); index++) {
                if (file.notice(index) instanceof Notice.Station station) {
                    take(station, sender, stations, replaced);
                } else if (file.notice(index) instanceof Notice.Unchecked unread && !unread.isOtherService()) {
                    unplaced++;
                }
            }
        }
        stations.keySet().removeAll(replaced);
        stations.forEach((place, station) -> {
            byFrequency
                    .computeIfAbsent(place.kilohertz(), unused -> new ArrayList<>())
                    .add(station);
            counts.merge(station.administration(), 1, Integer::sum);
        });
    }

    private void take(Notice.Station station, String sender, Map<Place, KnownStation> stations, Set<Place> replaced) {
        Place place = Place.of(station.subject());
        if (place == null) {
            unplaced++;
            return;
        }
        // A national list may hold its neighbours' stations too, so the area tells more than the sender.
        Area area = station.area();
        KnownStation known = new KnownStation(
                station, area == null || area.administration().isEmpty() ? sender : area.administration(), place);
        Place target = station.hasAction(Codes.MODIFY) ? Place.of(station.target()) : null;
        if (place.equals(target)) {
            stations.put(place, known);
        } else {
            stations.putIfAbsent(place, known);
            Optional.ofNullable(target).ifPresent(replaced::add);
            replaced.remove(place);
        }
    }

    List<KnownStation> near(int kilohertz, int within, Set<String> ours) {
        return byFrequency.subMap(kilohertz - within, true, kilohertz + within, true).values().stream()
                .flatMap(List::stream)
                .filter(station -> !ours.contains(station.administration()))
                .toList();
    }

    int countAbroad(Set<String> ours) {
        return counts.entrySet().stream()
                .filter(count -> !ours.contains(count.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }

    /** Those without a type, a frequency or a site. */
    int unplaced() {
        return unplaced;
    }
}
