package org.noticedesk.model;

import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.SectionKind;

/**
 * Where a section stands in its notice, in the terms of the forms.
 *
 * @param period the operation that it is, or is in
 * @param index its place among the sections of its kind there
 */
public record Spot(@Nullable Period period, SectionKind kind, int index) {
    public static final Spot HEAD = new Spot(null, SectionKind.HEAD, 0);
    public static final Spot NOTICE = new Spot(null, SectionKind.NOTICE, 0);
    public static final Spot COORD = new Spot(null, SectionKind.COORD, 0);

    public static Spot of(Period period) {
        return new Spot(period, SectionKind.OPERATION, 0);
    }
}
