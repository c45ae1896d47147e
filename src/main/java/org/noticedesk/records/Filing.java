package org.noticedesk.records;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Field;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Part;
import org.noticedesk.model.Target;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.syntax.Section;

/** One notice that was sent, with what the replay needs of it. Filings compare by identity. */
public final class Filing {
    private final Envelope envelope;
    private final Section section;
    private final String list;
    private final String action;
    private final String site;
    final Pointer own;
    final Pointer target;
    final Pointer plan;

    /** Its place in its file, from 1. */
    final int number;

    /** Equal for notices with the same values, whatever their order and layout. */
    final long fingerprint;

    private Filing(Envelope envelope, Notice notice, int number, String action) {
        Part part = notice.part();
        this.number = number;
        this.fingerprint = fingerprintOf(part);
        this.envelope = envelope;
        this.section = part.section();
        this.list = notice.basis();
        this.action = action;
        this.site = part.text(Key.SITE_NAME);
        this.own = Pointer.of(new Target(part, TargetKeys.OWN));
        this.target = Pointer.of(notice.target());
        this.plan = Pointer.of(new Target(part, TargetKeys.PLAN));
    }

    /** Null unless the notice's type, list, action and identity can be read. */
    static @Nullable Filing of(Envelope envelope, Notice notice, int number) {
        Part part = notice.part();
        String action = part.code(Key.ACTION);
        if (action == null || (part.code(Key.FRAGMENT) == null && part.code(Key.PLAN) == null)) {
            return null;
        }
        Filing filing = new Filing(envelope, notice, number, action);
        return filing.hasIdentity() ? filing : null;
    }

    private static long fingerprintOf(Part part) {
        long sum = 0;
        for (Field field : part.fields()) {
            sum += mixed(((long) field.key().name().hashCode() << Integer.SIZE)
                    + field.typed().hashCode());
        }
        for (Part inner : part.parts()) {
            sum += fingerprintOf(inner);
        }
        return mixed(sum);
    }

    /** SplitMix64's finish. It is stored in the small file, so it must never change. */
    private static long mixed(long bits) {
        long once = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        long twice = (once ^ (once >>> 27)) * 0x94d049bb133111ebL;
        return twice ^ (twice >>> 31);
    }

    /** How the small file names this notice. Part A publishes one notice, and a file's name may change. */
    String key() {
        Place place = own.place();
        String where =
                place == null ? "" : place.kilohertz() + " " + place.latitudeText() + " " + place.longitudeText();
        return String.join(" ", envelope.sender(), list, where, action, envelope.sentText())
                .strip();
    }

    /** The places and identifiers that it names, by which notices can bear on each other. */
    List<Object> names() {
        List<Object> names = new ArrayList<>();
        for (Pointer pointer : List.of(own, target, plan)) {
            if (pointer.place() != null) {
                names.add(pointer.place());
            }
            if (!pointer.identifier().isEmpty()) {
                names.add(pointer.identifier());
            }
        }
        return names;
    }

    private boolean hasIdentity() {
        return switch (action) {
            case Codes.ADD, Codes.MODIFY -> own.place() != null;
            case Codes.CONFORM -> !plan.isEmpty();
            case Codes.NEW_IDENTIFIER -> !target.isEmpty() && !own.identifier().isEmpty();
            default -> !target.isEmpty();
        };
    }

    public Envelope envelope() {
        return envelope;
    }

    /** The list that the notice names, which for a TB7 is the Plan that it copies from. */
    String list() {
        return list;
    }

    public String action() {
        return action;
    }

    String site() {
        return site;
    }

    public Notice notice() {
        return Notice.of(section);
    }
}
