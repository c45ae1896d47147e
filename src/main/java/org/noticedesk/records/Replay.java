package org.noticedesk.records;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Codes;

/** Gives each sent notice its effect on its list, one file at a time. The last files can be taken back. */
final class Replay {
    private static final List<String> ORDER_OF_LIFE = List.of(
            Codes.ADD, Codes.MODIFY, Codes.NEW_IDENTIFIER, Codes.PART_B, Codes.CONFORM, Codes.WITHDRAW, Codes.SUPPRESS);

    record LedgerName(String sender, String list) {}

    private final Map<LedgerName, Book> books = new LinkedHashMap<>();
    private final Annotations notes;
    private final Set<Life> touched = new LinkedHashSet<>();
    private int step;
    private LocalDate day = LocalDate.MIN;

    Replay(Annotations notes) {
        this.notes = notes;
    }

    Map<LedgerName, Book> books() {
        return books;
    }

    /** All targets are found before any notice takes effect, so that two stations can swap channels. */
    Map<Filing, Effect> apply(List<SentFile> batch, int atStep) {
        step = atStep;
        day = requireNonNullElse(batch.get(0).envelope().sent(), LocalDate.MIN);
        List<Filing> filings = batch.size() == 1
                ? batch.get(0).filings()
                : batch.stream()
                        .flatMap(file -> file.filings().stream())
                        .sorted(Comparator.comparingInt(filing -> ORDER_OF_LIFE.indexOf(filing.action())))
                        .toList();
        Map<Filing, Life> targets = new LinkedHashMap<>();
        for (Filing filing : filings) {
            Optional.ofNullable(targetOf(filing)).ifPresent(life -> targets.put(filing, life));
        }
        Map<Filing, Effect> effects = new HashMap<>();
        targets.forEach((filing, life) -> effects.put(filing, act(filing, life)));
        // An ADD may take a place that this file frees, and may make the target of another of its notices.
        for (Filing filing : filings) {
            if (filing.action().equals(Codes.ADD)) {
                effects.put(filing, add(filing));
            }
        }
        for (Filing filing : filings) {
            effects.computeIfAbsent(filing, late -> act(late, targetOf(late)));
        }
        return effects;
    }

    /** The stations that have changed since this was last asked. */
    List<Life> takeTouched() {
        List<Life> lives = List.copyOf(touched);
        touched.clear();
        return lives;
    }

    /** The station that a notice would act on before a step. */
    @Nullable
    Life targetBefore(Filing filing, int atStep) {
        step = atStep;
        day = requireNonNullElse(filing.envelope().sent(), LocalDate.MIN);
        return filing.action().equals(Codes.ADD)
                ? ledger(filing, filing.list()).lifeOf(placeOf(filing), true)
                : targetOf(filing);
    }

    private Book book(Filing filing, String list) {
        return books.computeIfAbsent(new LedgerName(filing.envelope().sender(), list), unused -> new Book());
    }

    private Ledger ledger(Filing filing, String list) {
        return new Ledger(book(filing, list), step + 1, day, notes);
    }

    private static Pointer placeOf(Filing filing) {
        return new Pointer(filing.own.place(), "");
    }

    private @Nullable Life targetOf(Filing filing) {
        Ledger ledger = ledger(filing, filing.list());
        Life named = switch (filing.action()) {
            case Codes.ADD -> null;
            case Codes.CONFORM -> ledger.lifeOf(filing.plan, false);
            case Codes.PART_B, Codes.WITHDRAW -> ledger.lifeOf(filing.target, true);
            default -> ledger.lifeOf(filing.target, false);
        };
        boolean mayNameByTarget =
                filing.action().equals(Codes.MODIFY) || filing.action().equals(Codes.WITHDRAW);
        return named == null && mayNameByTarget ? ledger.aimedAt(filing.target) : named;
    }

    private void write(Filing filing, String list, @Nullable Life life, Standing standing) {
        Book book = book(filing, list);
        Life written = life == null ? book.begin() : life;
        book.write(written, new Life.Change(step, standing, filing));
        book.note(step, filing);
        touched.add(written);
    }

    private Standing standingOf(@Nullable Life life) {
        return life == null ? Standing.NONE : life.before(step + 1).on(day, notes);
    }

    private Effect add(Filing filing) {
        boolean isHolding = filing.envelope().sent() == null
                || notes.roleOf(filing.envelope().name()) == Annotations.Role.HOLDINGS;
        Life there = ledger(filing, filing.list()).lifeOf(placeOf(filing), true);
        // A station that is moving away leaves its place to a new one.
        Life life = there != null && standingOf(there).current().isNamedBy(placeOf(filing)) ? there : null;
        Standing standing = standingOf(life);
        if (isHolding) {
            write(
                    filing,
                    filing.list(),
                    life,
                    Standing.recorded(Assignment.of(filing, life == null ? null : standing.current())));
        } else {
            describe(filing, life);
        }
        return standing.entry() == null ? Effect.PLAIN : Effect.KINDLY;
    }

    private void describe(Filing filing, @Nullable Life life) {
        Standing standing = standingOf(life);
        Assignment described = Assignment.of(filing, standing.isGone() ? null : standing.current());
        write(
                filing,
                filing.list(),
                life,
                filing.list().equals(Codes.REGISTER) ? standing.registering(described) : standing.proposing(described));
    }

    private Effect act(Filing filing, @Nullable Life life) {
        Standing standing = standingOf(life);
        if (life == null || standing.isGone()) {
            return filing.action().equals(Codes.MODIFY) ? modifyUnknown(filing) : Effect.NO_TARGET;
        }
        Assignment entry = standing.entry();
        boolean namesEntry =
                entry != null && entry.isNamedBy(filing.action().equals(Codes.CONFORM) ? filing.plan : filing.target);
        switch (filing.action()) {
            case Codes.PART_B, Codes.WITHDRAW -> {
                return endProposal(filing, life, standing);
            }
            case Codes.MODIFY -> describe(filing, life);
            case Codes.CONFORM -> register(filing, life, standing);
            case Codes.NEW_IDENTIFIER -> write(filing, filing.list(), life, standing.renamedBy(filing));
            default -> write(filing, filing.list(), life, Standing.NONE);
        }
        return namesEntry ? Effect.PLAIN : Effect.KINDLY;
    }

    private Effect modifyUnknown(Filing filing) {
        describe(filing, ledger(filing, filing.list()).lifeOf(placeOf(filing), true));
        return Effect.UNKNOWN_TARGET;
    }

    private Effect endProposal(Filing filing, Life life, Standing standing) {
        boolean isPartB = filing.action().equals(Codes.PART_B);
        if (isPartB ? standing.state() == State.RECORDED : !standing.canBeWithdrawn()) {
            return Effect.NOT_IN_PROCESS;
        }
        write(
                filing,
                filing.list(),
                life,
                isPartB ? Standing.recorded(standing.current().withPartB(filing)) : standing.withdrawnBy(filing));
        return standing.state() == State.UNCONFIRMED ? Effect.KINDLY : Effect.PLAIN;
    }

    private void register(Filing filing, Life planned, Standing inPlan) {
        Ledger register = ledger(filing, Codes.REGISTER);
        Life there = register.lifeOf(new Pointer(inPlan.held().place(), ""), false);
        boolean isAnothers = there != null
                && ledger(filing, filing.list()).holdsSourceOf(standingOf(there).current(), inPlan.held());
        Life named = register.lifeOf(filing.target, false);
        Life life = named != null || isAnothers ? named : there;
        Standing standing = standingOf(life);
        write(filing, Codes.REGISTER, life, standing.registering(inPlan.held().registeredBy(filing, standing.entry())));
        write(filing, filing.list(), planned, inPlan.reliedOn());
    }
}
