package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Finding;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Field;
import org.noticedesk.model.Part;
import org.noticedesk.model.Scaling;
import org.noticedesk.model.Spot;
import org.noticedesk.model.Wording;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.value.CoordinateType;
import org.noticedesk.spec.value.FrequencyType;
import org.noticedesk.spec.value.ValueType;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;
import org.noticedesk.ui.document.Document;
import org.noticedesk.ui.document.Recorded;

/** One value of the selected notice, as a field or a cell sees it. Every keystroke goes straight into the document. */
class Item {
    final Document document;
    final Row row;
    private final Spot fixedSpot;
    private IntSupplier kilohertz;
    private @Nullable Object typing;
    private int typingVisit;
    private String keys = "";
    private String written = "";

    Item(Document document, Spot spot, Row row) {
        this.document = document;
        this.fixedSpot = spot;
        this.row = row;
        this.kilohertz = document::kilohertz;
    }

    /** The frequency at which metres are turned into degrees. */
    final Item at(IntSupplier frequency) {
        kilohertz = frequency;
        return this;
    }

    final int kilohertz() {
        return kilohertz.getAsInt();
    }

    Spot spot() {
        return fixedSpot;
    }

    String id() {
        return row.key().name();
    }

    final @Nullable Part part() {
        return document.part(spot());
    }

    @Nullable
    Field field() {
        Part part = part();
        return part == null ? null : part.field(row.key());
    }

    final String value() {
        Field field = field();
        return field == null ? "" : field.typed();
    }

    /** What its control shows: the keys that are being typed, or else the value in the user's terms. */
    final String shown() {
        return isBeingTyped() && value().equals(written) ? keys : Wording.inUserTerms(row.type(), value());
    }

    final ValueType type() {
        Part part = part();
        return part == null ? row.type() : row.typeIn(part);
    }

    final Message label() {
        Part part = part();
        return part == null ? row.label() : row.labelIn(part);
    }

    final Message help() {
        Part part = part();
        return part == null ? row.help() : row.helpIn(part);
    }

    /** What the user's record has instead; empty unless this is a MODIFY that differs from it here. */
    final String recordedInstead() {
        Recorded recorded = document.recorded();
        return recorded == null ? "" : recorded.wording(spot(), row.key());
    }

    /** A value that does not apply stays visible, so that it can be seen and fixed. */
    boolean isShown() {
        Part part = part();
        return part != null && (row.condition().in(part).applies() || field() != null);
    }

    boolean isMandatory() {
        Part part = part();
        return part != null && row.condition().in(part).isMandatory();
    }

    List<Edit> edits(String text) {
        Part part = part();
        return part == null ? List.of() : Edits.set(part, row.key(), text);
    }

    /** Keystrokes in one visit to a field are one undo step. */
    final void type(String text) {
        if (!isBeingTyped()) {
            typing = new Object();
            typingVisit = document.visit();
        }
        document.settleWith(this::settle);
        keys = Line.trim(text);
        // These are shown in the user's terms, which must not count as a fault of the file's spelling.
        boolean isTranslated = row.type() instanceof FrequencyType || row.type() instanceof CoordinateType;
        written = isTranslated && !keys.isEmpty() ? requireNonNullElse(Typing.tidy(this, keys), keys) : keys;
        document.edit(edits(written), typing);
    }

    final void set(String text) {
        typing = null;
        document.together(() -> {
            document.edit(edits(text), null);
            if (row.key() == Key.ANTENNA_TYPE || row.key() == Key.PATTERN_TYPE) {
                FirstRows.addWhereNeeded(document, spot());
            }
        });
    }

    /** False once another notice is shown, so that nothing typed for one can land in the next. */
    final boolean isBeingTyped() {
        return typing != null && typingVisit == document.visit();
    }

    /** The value that what is being typed will become when the field is left, if that differs. */
    final @Nullable String tidied() {
        String tidied = isBeingTyped() && !value().isEmpty() ? Typing.tidy(this, value()) : null;
        return value().equals(tidied) ? null : tidied;
    }

    /** Both coordinates, if they are being typed into this one field. */
    final TypedCoordinates.@Nullable Pair typedPair() {
        return isBeingTyped()
                        && row.type() instanceof CoordinateType
                        && type().read(value()).text() == null
                ? Typing.coordinates(this).pair(value())
                : null;
    }

    private void settle() {
        if (isBeingTyped()) {
            leave();
        }
    }

    void leave() {
        TypedCoordinates.Pair pair = typedPair();
        String tidied = tidied();
        Object group = typing;
        typing = null;
        if (pair != null) {
            document.edit(Typing.edits(this, pair), group);
        } else if (tidied != null) {
            take(value(), tidied, group);
        }
    }

    /** Writes the tidy form of what was typed or pasted, and remembers a length that was given in metres. */
    final void take(String typed, String tidied, @Nullable Object group) {
        document.edit(edits(tidied), group);
        double metres = Typing.metres(this, typed);
        Field field = field();
        if (field != null && !Double.isNaN(metres)) {
            document.edit(List.of(Scaling.typedInMetres(field, metres, kilohertz())), group);
        }
    }

    boolean isConcernedBy(Finding finding) {
        return finding.concerns(row.key()) && spot().equals(finding.spot());
    }

    /** The findings to show now: none for a spelling that is about to be tidied, or for a field not yet reached. */
    final List<Finding> findings() {
        List<Finding> findings = new ArrayList<>(0);
        for (Finding finding : document.findings()) {
            if (isConcernedBy(finding)
                    && !(finding.isAbsence() && document.memo().isStillToFill(spot(), row.key()))) {
                findings.add(finding);
            }
        }
        boolean aboutToBeRead = !findings.isEmpty()
                && (tidied() != null || typedPair() != null || (isBeingTyped() && value().isEmpty() && row.repeats()));
        return aboutToBeRead ? List.of() : findings;
    }
}
