package org.noticedesk.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Facts;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Need;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.SectionSpec;
import org.noticedesk.spec.value.Reading;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.syntax.Section;

/** A section seen through its table: its fields, its subsections, and whatever else stands in it. */
public final class Part implements Facts {
    /** Guessing what a slip meant is slow, and a section with more slips than this is not a notice. */
    private static final int MOST_GUESSES = 100;

    /** Far more than any notice may hold. Further subsections are only counted, so that they cost no memory. */
    private static final int MOST_PARTS = 1000;

    /** Beyond this, lines that have no place are only counted, each as an error, so that a flood of them costs little. */
    private static final int MOST_ODDITIES = 20_000;

    private final SectionSpec spec;
    private final Section section;
    private final @Nullable Part parent;
    private final @Nullable NoticeType type;
    private final int offset;
    private final List<Field> fields = new ArrayList<>();
    private final List<Field> unproven = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Oddity> oddities = new ArrayList<>();
    private final @Nullable Field[] firsts;
    private final @Nullable Reading[] readings;
    private final BitSet repeated = new BitSet(0);
    private @Nullable List<Operation> operations;
    private int furtherOddities;

    Part(SectionSpec spec, Section section, @Nullable Part parent, @Nullable NoticeType type, int offset) {
        this.spec = spec;
        this.section = section;
        this.parent = parent;
        this.type = type;
        this.offset = offset;
        this.firsts = new Field[spec.rows().size()];
        this.readings = new Reading[firsts.length];
        int at = offset + section.bodyOffset();
        List<Node> children = section.children();
        for (int i = 0, count = children.size(); i < count; i++) {
            Node child = children.get(i);
            if (child instanceof Line line
                    && line.meaning() instanceof SoundEntry entry
                    && takeSound(line, entry, at)) {
                at++;
            } else {
                sort(child, at);
                at += child.lineCount();
            }
        }
    }

    /** The short way, for a line that has been met before. */
    private boolean takeSound(Line line, SoundEntry entry, int at) {
        int position = spec.positionOf(entry.key);
        Row row = position < 0 || firsts[position] != null ? null : spec.rowAt(position);
        if (row == null || row.type() != entry.type) {
            return false;
        }
        Field field = new Field(row, line, at);
        fields.add(field);
        firsts[position] = field;
        readings[position] = entry.reading;
        return true;
    }

    private void sort(Node node, int at) {
        if (node instanceof Line line) {
            Key key = line.kind() == Line.Kind.ENTRY ? Key.of(line.name()) : null;
            int position = key == null ? -1 : spec.positionOf(key);
            SoundEntry entry = position < 0 ? null : SoundEntry.learn(line, spec.rowAt(position));
            if (position >= 0 && (entry == null || !takeSound(line, entry, at))) {
                add(new Field(spec.rowAt(position), line, at), position);
            }
            if (position >= 0 || line.kind() == Line.Kind.BLANK) {
                return;
            }
        } else if (node instanceof Section child) {
            SectionSpec.Slot slot = spec.slot(SectionKind.of(child.name()));
            if (slot != null && parts.size() < MOST_PARTS) {
                parts.add(new Part(slot.spec(), child, this, type, at));
                return;
            }
        }
        if (oddities.size() < MOST_ODDITIES) {
            oddities.add(oddities.size() < MOST_GUESSES ? Oddity.in(spec, node, at) : new Oddity(node, at, List.of()));
        } else {
            furtherOddities++;
        }
    }

    private void add(Field field, int position) {
        fields.add(field);
        unproven.add(field);
        Field first = firsts[position];
        if (first != null) {
            repeated.set(position);
            readings[position] = null;
        }
        if (first == null || (first.typed().isEmpty() && !field.typed().isEmpty())) {
            firsts[position] = field;
        }
    }

    public SectionSpec spec() {
        return spec;
    }

    public SectionKind kind() {
        return spec.kind();
    }

    public Section section() {
        return section;
    }

    public @Nullable Part parent() {
        return parent;
    }

    /** The HEAD, NOTICE or TAIL that this is, or is in. */
    public Part root() {
        return parent == null ? this : parent.root();
    }

    public int offset() {
        return offset;
    }

    @Override
    public @Nullable NoticeType type() {
        return type;
    }

    /** All fields in the order of the file, repeats too. */
    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }

    /** The same without those that are known to be well written, valid and the first of their key. */
    public List<Field> unprovenFields() {
        return Collections.unmodifiableList(unproven);
    }

    /** The same as {@link #field}, by a row's place in the table. */
    public @Nullable Field fieldAt(int position) {
        return firsts[position];
    }

    /** Nearly every rule asks for them. */
    List<Operation> operations() {
        List<Operation> known = operations;
        if (known == null) {
            List<Operation> found = new ArrayList<>(2);
            for (Part operation : parts(SectionKind.OPERATION)) {
                found.add(new Operation(operation));
            }
            known = List.copyOf(found);
            operations = known;
        }
        return known;
    }

    public List<Field> fields(Key key) {
        List<Field> found = new ArrayList<>(1);
        for (Field field : fields) {
            if (field.key() == key) {
                found.add(field);
            }
        }
        return found;
    }

    /** The first entry of a key that has a value, or else the first. */
    public @Nullable Field field(Key key) {
        int position = spec.positionOf(key);
        return position < 0 ? null : firsts[position];
    }

    public List<Part> parts() {
        return Collections.unmodifiableList(parts);
    }

    public List<Part> parts(SectionKind kind) {
        List<Part> found = new ArrayList<>();
        for (int i = 0, count = parts.size(); i < count; i++) {
            if (parts.get(i).kind() == kind) {
                found.add(parts.get(i));
            }
        }
        return found;
    }

    /** This part and all within it, in the order of the file. */
    public List<Part> withDescendants() {
        List<Part> all = new ArrayList<>(List.of(this));
        for (Part part : parts) {
            all.addAll(part.withDescendants());
        }
        return all;
    }

    public List<Oddity> oddities() {
        return Collections.unmodifiableList(oddities);
    }

    public int furtherOddities() {
        return furtherOddities;
    }

    /** Whether something misspelt here may be the key or section of this name. */
    public boolean hasSlipFor(String name) {
        for (int i = 0; i < oddities.size() && i < MOST_GUESSES; i++) {
            if (oddities.get(i).meant().contains(name)
                    && !Oddity.isOwnEntry(oddities.get(i).node())) {
                return true;
            }
        }
        return false;
    }

    /** The value as the user wrote it, or the empty string. */
    public String typed(Key key) {
        Field field = field(key);
        return field == null ? "" : field.typed();
    }

    public Reading read(Field field) {
        return field.typed().isEmpty()
                ? Reading.UNREADABLE
                : field.row().typeIn(this).read(field.typed());
    }

    /** How a key's value is understood. One that is given twice with different values is not. */
    public Reading read(Key key) {
        int position = spec.positionOf(key);
        Field first = position < 0 ? null : firsts[position];
        if (first == null) {
            return Reading.UNREADABLE;
        }
        Reading reading = readings[position];
        if (reading == null) {
            reading = repeated.get(position) && isContradicted(first) ? Reading.UNREADABLE : read(first);
            readings[position] = reading;
        }
        return reading;
    }

    private boolean isContradicted(Field first) {
        return !first.row().repeats()
                && fields(first.key()).stream().anyMatch(other -> !other.typed().isEmpty() && !agree(first, other));
    }

    public boolean agree(Field one, Field other) {
        String code = read(one).code();
        return one.typed().equals(other.typed())
                || (code != null && code.equals(read(other).code()));
    }

    public @Nullable BigDecimal number(Key key) {
        return read(key).number();
    }

    /** The value as export would write it, or as typed where it is not understood. */
    public String text(Key key) {
        return requireNonNullElse(read(key).text(), typed(key));
    }

    public Need need(Key key) {
        return spec.row(key).condition().in(this);
    }

    @Override
    public @Nullable String code(Key key) {
        return spec.holds(key) || parent == null ? read(key).code() : parent.code(key);
    }

    @Override
    public boolean has(Key key) {
        return !typed(key).isEmpty() || hasSlipFor(key.name());
    }

    @Override
    public int count(SectionKind kind) {
        if (spec.slot(kind) == null) {
            return parent == null ? 0 : parent.count(kind);
        }
        int count = hasSlipFor(kind.name()) ? 1 : 0;
        for (int i = 0; i < parts.size(); i++) {
            count += parts.get(i).kind() == kind ? 1 : 0;
        }
        return count;
    }
}
