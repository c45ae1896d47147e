package org.noticedesk.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one section holds, in the order in which export writes it. */
public final class SectionSpec {
    /** A kind of subsection: when it is needed, and how often it may stand. */
    public record Slot(SectionSpec spec, Condition condition, int most) {}

    private final SectionKind kind;
    private final List<Row> rows;
    private final Row[] byPosition;
    private final List<Slot> slots;
    private final List<SectionSpec> family;
    private final int[] positions = new int[Key.all().size()];

    SectionSpec(SectionKind kind, List<Row> rows, Slot... slots) {
        this.kind = kind;
        this.rows = List.copyOf(rows);
        this.byPosition = rows.toArray(new Row[0]);
        this.slots = List.of(slots);
        List<SectionSpec> all = new ArrayList<>(List.of(this));
        for (Slot slot : slots) {
            all.addAll(slot.spec.family);
        }
        this.family = List.copyOf(all);
        Arrays.fill(positions, -1);
        for (int i = 0; i < rows.size(); i++) {
            positions[rows.get(i).key().index()] = i;
        }
    }

    public SectionKind kind() {
        return kind;
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Slot> slots() {
        return slots;
    }

    /** The key's place among the rows, or -1. */
    public int positionOf(Key key) {
        return positions[key.index()];
    }

    public boolean holds(Key key) {
        return positionOf(key) >= 0;
    }

    public Row row(Key key) {
        return byPosition[positionOf(key)];
    }

    public Row rowAt(int position) {
        return byPosition[position];
    }

    public @Nullable Slot slot(@Nullable SectionKind wanted) {
        for (int i = 0; i < slots.size(); i++) {
            if (slots.get(i).spec.kind == wanted) {
                return slots.get(i);
            }
        }
        return null;
    }

    /** This section and every one within it, outermost first. */
    public List<SectionSpec> withDescendants() {
        return family;
    }
}
