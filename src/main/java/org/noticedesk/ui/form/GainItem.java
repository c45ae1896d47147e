package org.noticedesk.ui.form;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.noticedesk.check.Finding;
import org.noticedesk.model.GainPattern;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.spec.Tables;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.ui.document.Document;

/** A cell of the gain grid. Its section is made with its first value. */
final class GainItem extends Item {
    private final Period period;
    private final int elevation;
    private final IntUnaryOperator sectionOfElevation;

    GainItem(Document document, Period period, int elevation, Key key, IntUnaryOperator sectionOfElevation) {
        super(document, Spot.of(period), Tables.GAIN.row(key));
        this.period = period;
        this.elevation = elevation;
        this.sectionOfElevation = sectionOfElevation;
    }

    @Override
    Spot spot() {
        return new Spot(period, SectionKind.GAIN, sectionOfElevation.applyAsInt(elevation));
    }

    @Override
    String id() {
        return "gain-" + elevation + "-" + row.key().azimuth();
    }

    @Override
    boolean isShown() {
        return true;
    }

    @Override
    List<Edit> edits(String text) {
        Operation operation = document.operation(period);
        return operation == null
                ? List.of()
                : GainPattern.write(operation, Map.of(elevation, Map.of(row.key(), Line.trim(text))));
    }

    /** A finding about many missing gains marks the empty cells only. */
    @Override
    boolean isConcernedBy(Finding finding) {
        return super.isConcernedBy(finding) && !(finding.isAbsence() && field() != null);
    }
}
