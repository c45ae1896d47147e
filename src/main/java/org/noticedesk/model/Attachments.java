package org.noticedesk.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;

/** What the editor knows of a line beyond its text: one immutable thing of each class. It is never written. */
public final class Attachments {
    private record ByClass(Map<Class<?>, Object> things) {}

    private Attachments() {}

    public static <T> @Nullable T of(@Nullable Line line, Class<T> kind) {
        return line != null && line.attachment() instanceof ByClass all ? kind.cast(all.things.get(kind)) : null;
    }

    public static Edit put(int line, Object thing) {
        return new Edit.Rewrite(line, old -> {
            Map<Class<?>, Object> things =
                    new HashMap<>(old.attachment() instanceof ByClass all ? all.things : Map.of());
            things.put(thing.getClass(), thing);
            return old.withAttachment(new ByClass(Map.copyOf(things)));
        });
    }
}
