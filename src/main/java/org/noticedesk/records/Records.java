package org.noticedesk.records;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Codes;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** The stations that a set of sent files leaves on a day. They are the user's own account, and not the Bureau's. */
public final class Records {
    public static final List<String> LISTS = List.of(Codes.GE75, Codes.RJ81, Codes.REGISTER);

    private static final Book NO_BOOK = new Book();
    private static final Comparator<Assignment> BY_FREQUENCY = Comparator.comparingInt(
                    (Assignment entry) -> entry.place().kilohertz())
            .thenComparing(Assignment::site)
            .thenComparingInt(entry -> entry.place().latitude())
            .thenComparingInt(entry -> entry.place().longitude());

    private final Chronicle chronicle;
    private final int step;
    private final LocalDate day;
    private volatile @Nullable List<Station> stations;
    private volatile @Nullable Records otherDay;

    private Records(Chronicle chronicle, int step, LocalDate day) {
        this.chronicle = chronicle;
        this.step = step;
        this.day = day;
    }

    /** As they stand today. */
    public static Records of(Collection<SentFile> files, Annotations annotations) {
        return new Records(new Chronicle(files, annotations), files.size(), LocalDate.now(ZoneId.systemDefault()));
    }

    /** What was on record when a file of the folder was sent. A draft is yet to be sent. It costs no replay. */
    public Records before(Envelope file) {
        return annotations().roleOf(file.name()) == Annotations.Role.DRAFT
                ? this
                : new Records(chronicle, Math.min(step, chronicle.stepOf(file)), day);
    }

    /** The same files, with the states of another day. */
    public Records on(LocalDate other) {
        Records known = other.equals(day) ? this : otherDay;
        if (known == null || !known.day.equals(other)) {
            known = new Records(chronicle, step, other);
            otherDay = known;
        }
        return known;
    }

    /** As they were at the end of a day, without the files that were sent later. */
    public Records until(LocalDate last) {
        return new Records(
                chronicle,
                (int) files().stream()
                        .map(file -> file.envelope().sent())
                        .filter(sent -> sent == null || !sent.isAfter(last))
                        .count(),
                last);
    }

    public LocalDate day() {
        return day;
    }

    /** In the order in which they count, with those that were returned and the drafts. */
    public List<SentFile> files() {
        return chronicle.files().subList(0, step);
    }

    public Annotations annotations() {
        return chronicle.notes();
    }

    /** Also true of a copy of a returned file. */
    public boolean isReturned(String file) {
        return chronicle.isReturned(file);
    }

    /** What had no effect, or may have had another, each with its file. */
    public List<Message> doubts() {
        List<Message> doubts = new ArrayList<>(chronicle.doubts());
        for (Replay.LedgerName name : chronicle.books().keySet()) {
            Map<Place, Assignment> places = new HashMap<>();
            for (Standing standing : ledger(name.sender(), name.list()).all()) {
                Assignment one = standing.current();
                Assignment other = places.putIfAbsent(one.place(), one);
                if (other != null) {
                    doubts.add(Message.of(
                            "file.named",
                            one.file(),
                            Message.of("records.samePlace", one.title(), Words.quote(other.site()), other.file())));
                }
            }
        }
        return doubts;
    }

    public Ledger ledger(String sender, String list) {
        return new Ledger(
                chronicle.books().getOrDefault(new Replay.LedgerName(sender, list), NO_BOOK), step, day, annotations());
    }

    /** One for each station in each list, by list, frequency and site. */
    public List<Standing> standings() {
        Comparator<Assignment> order = Comparator.comparingInt((Assignment entry) -> LISTS.indexOf(entry.list()))
                .thenComparing(BY_FREQUENCY);
        return chronicle.books().keySet().stream()
                .flatMap(name -> ledger(name.sender(), name.list()).all().stream())
                .sorted(Comparator.comparing(Standing::current, order))
                .toList();
    }

    /** The same, with a proposal's values where there is one. */
    public List<Assignment> assignments() {
        return standings().stream().map(Standing::current).toList();
    }

    public List<Station> stations() {
        List<Station> known = stations;
        if (known == null) {
            known = paired();
            stations = known;
        }
        return known;
    }

    private List<Station> paired() {
        List<Station> all = new ArrayList<>();
        Set<Assignment> taken = new HashSet<>();
        // The Register comes last, and its entries that are left over are stations of their own.
        for (Standing standing : standings()) {
            if (!standing.current().list().equals(Codes.REGISTER)) {
                Assignment partner = registeredAs(standing);
                all.add(Station.of(standing, partner != null && taken.add(partner) ? partner : null));
            } else if (!taken.contains(standing.current())) {
                all.add(Station.of(standing.current()));
            }
        }
        all.sort(Comparator.comparing(Station::main, BY_FREQUENCY));
        return List.copyOf(all);
    }

    /** The Register's entry for a station of a Plan: by a common first notice, then by place, then by identifier. */
    public @Nullable Assignment registeredAs(Standing planned) {
        Assignment held = planned.held();
        Ledger register = ledger(held.sender(), Codes.REGISTER);
        for (Standing copy : register.under(held.origin())) {
            if (copy.current().origin().equals(held.origin())) {
                return copy.current();
            }
        }
        Ledger plan = ledger(held.sender(), held.list());
        Stream<Assignment> there = Stream.of(
                        register.at(held.place()), register.at(planned.current().place()))
                .filter(Objects::nonNull);
        Stream<Assignment> called =
                register.called(held.identifier()).stream().filter(entry -> plan.at(entry.place()) == null);
        return Stream.concat(there, called)
                .filter(entry -> !plan.holdsSourceOf(entry, held))
                .findFirst()
                .orElse(null);
    }

    public Station stationOf(Assignment entry) {
        return stations().stream()
                .filter(station -> station.has(entry))
                .findFirst()
                .orElseThrow();
    }

    /** Null where nothing is left to do. */
    public @Nullable NextStep nextStepOf(Standing standing) {
        return NextStep.of(standing, this);
    }

    /** The one that closes first is first. */
    public List<PartBDue> partBDue() {
        List<PartBDue> due = new ArrayList<>();
        for (Standing standing : standings()) {
            LocalDate partA =
                    standing.state() == State.RECORDED ? null : annotations().partAOf(standing.current());
            if (partA != null) {
                due.add(new PartBDue(standing.current(), partA));
            }
        }
        due.sort(Comparator.comparing(request -> request.window().closes()));
        return due;
    }
}
