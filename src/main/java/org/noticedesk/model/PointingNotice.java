package org.noticedesk.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;

/** Builds a TB6 to TB9: a notice that only points at an assignment. */
public final class PointingNotice {
    private PointingNotice() {}

    /** With the type's one action, unless the values name another. */
    public static Draft of(NoticeType type, String list, Map<Key, String> values) {
        return of(type, list, values, null);
    }

    /**
     * A TB7 with a station's hours.
     *
     * @param keepsItems whether the station's own date of use, codes and remarks go along, as when it is being rewritten
     */
    public static Draft tb7(Notice station, String plan, Map<Key, String> values, boolean keepsItems) {
        Draft tb7 = of(NoticeType.TB7, plan, values, keepsItems ? station.part() : null);
        station.operations().forEach(operation -> operation.hours().ifPresent(tb7::add));
        return tb7;
    }

    private static Draft of(NoticeType type, String list, Map<Key, String> given, @Nullable Part others) {
        String action = type.spec().row(Key.ACTION).type().codes().get(0);
        Map<Key, String> values = new HashMap<>(
                Map.of(Key.NOTICE_TYPE, type.name(), Key.FRAGMENT, list, Key.PLAN, list, Key.ACTION, action));
        values.putAll(given);
        Draft draft = new Draft(SectionKind.NOTICE);
        for (Row row : type.spec().rows()) {
            if (others == null || values.containsKey(row.key())) {
                draft.put(row.key(), values.get(row.key()));
            } else {
                others.fields(row.key()).forEach(field -> draft.put(row.key(), field.typed()));
            }
        }
        return draft;
    }
}
