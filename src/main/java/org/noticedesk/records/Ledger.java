package org.noticedesk.records;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Sphere;

/** One administration's stations in one list, as they stand on a day after some of its files. */
public final class Ledger {
    private static final double NEAR_KM = 5;

    private final Book book;
    private final int step;
    private final LocalDate day;
    private final Annotations notes;

    Ledger(Book book, int step, LocalDate day, Annotations notes) {
        this.book = book;
        this.step = step;
        this.day = day;
        this.notes = notes;
    }

    Standing standingOf(Life life) {
        return life.before(step).on(day, notes);
    }

    public boolean isEmpty() {
        return book.lives().stream().allMatch(life -> standingOf(life).isGone());
    }

    List<Standing> all() {
        return standings(book.lives());
    }

    private List<Standing> standings(Collection<Life> lives) {
        return lives.stream()
                .map(this::standingOf)
                .filter(standing -> !standing.isGone())
                .toList();
    }

    List<Standing> under(Object key) {
        return standings(book.under(key));
    }

    /** Whether an entry of the Register was copied from another station of this Plan, which has moved since. */
    boolean holdsSourceOf(Assignment registered, Assignment besides) {
        return !registered.origin().equals(besides.origin())
                && under(registered.origin()).stream()
                        .anyMatch(standing -> standing.current().origin().equals(registered.origin()));
    }

    /** The station that a pointer names. Its place decides, and an identifier that several have names none. */
    @Nullable
    Life lifeOf(Pointer pointer, boolean wantsProposal) {
        List<Life> there = named(new Pointer(pointer.place(), ""), pointer.place(), wantsProposal);
        if (!there.isEmpty()) {
            return there.get(0);
        }
        List<Life> called =
                named(new Pointer(null, pointer.identifier()), Book.loose(pointer.identifier()), wantsProposal);
        return called.size() == 1 ? called.get(0) : null;
    }

    /** While two stations swap channels, each place is one's entry and the other's proposal. */
    private List<Life> named(Pointer pointer, @Nullable Object key, boolean wantsProposal) {
        List<Life> wanted = new ArrayList<>(1);
        List<Life> others = new ArrayList<>(1);
        for (Life life : book.under(key)) {
            Standing standing = standingOf(life);
            Assignment preferred = wantsProposal ? standing.proposal() : standing.entry();
            if (standing.isNamedBy(pointer)) {
                (preferred != null && preferred.isNamedBy(pointer) ? wanted : others).add(life);
            }
        }
        return wanted.isEmpty() ? others : wanted;
    }

    /** The station whose MODIFY in process has this target, which the records may not hold. */
    @Nullable
    Life aimedAt(Pointer target) {
        for (Life life : book.under(target)) {
            Assignment proposal = standingOf(life).proposal();
            if (proposal != null && proposal.source().target.equals(target)) {
                return life;
            }
        }
        return null;
    }

    /** For a notice about an entry. */
    public @Nullable Standing standing(Pointer pointer) {
        Life life = lifeOf(pointer, false);
        return life == null ? null : standingOf(life);
    }

    /** For a TB8 or a WITHDRAW, which are about a proposal. */
    public @Nullable Standing standingInProcess(Pointer pointer) {
        Life life = Optional.ofNullable(lifeOf(pointer, true)).orElseGet(() -> aimedAt(pointer));
        return life == null ? null : standingOf(life);
    }

    /** The entry there, or else the proposal. */
    public @Nullable Assignment at(@Nullable Place place) {
        return find(new Pointer(place, ""));
    }

    /** One for each station. There are several where an identifier was given twice. */
    public List<Assignment> called(String identifier) {
        return under(Book.loose(identifier)).stream()
                .flatMap(standing -> standing.both().stream()
                        .filter(assignment -> assignment.identifier().equals(identifier))
                        .limit(1))
                .toList();
    }

    /** The entry that a pointer names, or else the proposal. */
    public @Nullable Assignment find(Pointer pointer) {
        Standing standing = standing(pointer);
        return standing == null
                ? null
                : standing.both().stream()
                        .filter(assignment -> assignment.isNamedBy(pointer))
                        .findFirst()
                        .or(() -> standing.both().stream()
                                .filter(assignment -> assignment.identifier().equals(pointer.identifier()))
                                .findFirst())
                        .orElseThrow();
    }

    /** What a pointer may have been meant for, likeliest first. */
    public List<Assignment> near(Pointer pointer) {
        String loose = Book.loose(pointer.identifier());
        Set<Assignment> near = new LinkedHashSet<>(having(loose, assignment -> Book.loose(assignment.identifier())));
        Place place = pointer.place();
        if (place != null) {
            ToDoubleFunction<Assignment> km =
                    other -> Sphere.km(place.position(), other.place().position());
            having(place.kilohertz(), other -> other.place().kilohertz()).stream()
                    .filter(other -> km.applyAsDouble(other) <= NEAR_KM)
                    .sorted(Comparator.comparingDouble(km))
                    .forEach(near::add);
            near.addAll(having(place.position(), other -> other.place().position()));
        }
        return List.copyOf(near);
    }

    private List<Assignment> having(Object key, Function<Assignment, Object> trait) {
        return under(key).stream()
                .flatMap(standing -> standing.both().stream()
                        .filter(assignment -> trait.apply(assignment).equals(key))
                        .limit(1))
                .toList();
    }

    /** The notice that moved, renamed or removed what a pointer once named. */
    public @Nullable Filing ending(Pointer pointer) {
        boolean isAboutPlace = pointer.place() != null && at(pointer.place()) == null;
        Pointer lost = isAboutPlace ? pointer : new Pointer(null, pointer.identifier());
        Filing ending = null;
        for (Life life : book.under(isAboutPlace ? pointer.place() : Book.loose(pointer.identifier()))) {
            boolean wasNamed = false;
            for (Life.Change change : life.changesBefore(step)) {
                boolean isNamed = change.standing().on(day, notes).isNamedBy(lost);
                ending = wasNamed && !isNamed ? change.by() : ending;
                wasNamed = isNamed;
            }
        }
        return ending;
    }

    /** The last file that bears on this list, unless it is empty. */
    public String latestFile() {
        return book.latestBefore(step).envelope().name();
    }
}
