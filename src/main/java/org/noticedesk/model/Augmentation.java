package org.noticedesk.model;

import org.noticedesk.antenna.Patch;
import org.noticedesk.spec.Key;

/** One patch on a T04's expanded pattern. */
public record Augmentation(Part part) {
    public Patch patch() {
        return new Patch(
                Incomplete.required(part, Key.AUGMENTATION_AZIMUTH),
                Incomplete.required(part, Key.AUGMENTATION_SPAN),
                Incomplete.required(part, Key.AUGMENTATION_FIELD));
    }
}
