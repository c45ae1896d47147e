package org.noticedesk.ui.form;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Finding;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Field;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Row;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.ui.document.Document;

/** One of the remarks, or of the coordinated administrations. The one after the last is where a further one is typed. */
final class RepeatedItem extends Item {
    private final int occurrence;

    RepeatedItem(Document document, Spot spot, Row row, int occurrence) {
        super(document, spot, row);
        this.occurrence = occurrence;
    }

    List<Field> all() {
        Part part = part();
        return part == null ? List.of() : part.fields(row.key());
    }

    @Override
    String id() {
        return super.id() + "-" + (occurrence + 1);
    }

    @Override
    @Nullable
    Field field() {
        return occurrence < all().size() ? all().get(occurrence) : null;
    }

    @Override
    boolean isShown() {
        return occurrence <= all().size();
    }

    @Override
    boolean isMandatory() {
        return false;
    }

    /** An emptied line stays until the field is left, or the next value would slide in under the caret. */
    @Override
    List<Edit> edits(String text) {
        Field field = field();
        Notice notice = requireNonNull(document.notice());
        if (field != null) {
            return List.of(Edit.value(field.offset(), Line.trim(text)));
        }
        if (text.isBlank()) {
            return List.of();
        }
        return spot().equals(Spot.COORD)
                ? notice.coordination().add(Line.trim(text))
                : Edits.set(notice.part(), row.key(), null, text);
    }

    @Override
    void leave() {
        Field emptied = isBeingTyped() && value().isEmpty() ? field() : null;
        super.leave();
        if (emptied != null) {
            document.edit(
                    spot().equals(Spot.COORD)
                            ? requireNonNull(document.notice()).coordination().remove(emptied)
                            : List.of(Edit.remove(emptied.offset(), 1)),
                    null);
        }
    }

    @Override
    boolean isConcernedBy(Finding finding) {
        Field field = super.isConcernedBy(finding) ? field() : null;
        return field != null && field.offset() == finding.offset();
    }
}
