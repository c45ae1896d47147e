package org.noticedesk.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.geo.Area;
import org.noticedesk.geo.Areas;
import org.noticedesk.geo.NoiseZone;
import org.noticedesk.geo.Position;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.Tables;
import org.noticedesk.spec.TargetKeys;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.syntax.Section;

/** One notice: one of the guideline's six, or one that is kept without being understood. */
public sealed interface Notice {
    Part part();

    /** A notice that describes a station in full. */
    sealed interface Station extends Notice {
        @Override
        default Target subject() {
            return new Target(part(), TargetKeys.OWN);
        }

        default @Nullable Area area() {
            return Areas.of(part().code(Key.AREA));
        }
    }

    /** A station under GE75. */
    record T03(Part part) implements Station {}

    /** A station under RJ81. */
    record T04(Part part) implements Station {
        /** Null while the area or the site is not known. */
        public @Nullable NoiseZone noiseZone(Period period) {
            Area area = area();
            Position site = subject().position();
            return area == null || site == null ? null : NoiseZone.of(area.symbol(), site, period == Period.HJ);
        }
    }

    /** A new identifier for an assignment. */
    record Tb6(Part part) implements Notice {}

    /** A Plan entry to be copied to the Master Register. */
    record Tb7(Part part) implements Notice {
        @Override
        public Target subject() {
            return new Target(part, TargetKeys.PLAN);
        }
    }

    /** A request for publication in Part B. */
    record Tb8(Part part) implements Notice {}

    /** A withdrawal or a suppression. */
    record Tb9(Part part) implements Notice {}

    /** A notice of another service, or with no readable type. */
    record Unchecked(Part part) implements Notice {
        public boolean isOtherService() {
            return NoticeType.isOtherService(part.typed(Key.NOTICE_TYPE));
        }
    }

    static Notice of(Section section) {
        NoticeType type = typeOf(section);
        if (type == null) {
            return new Unchecked(new Part(Tables.UNTYPED, section, null, null, 0));
        }
        return of(new Part(type.spec(), section, null, type, 0));
    }

    static Notice of(Part part) {
        NoticeType type = part.type();
        if (type == null) {
            return new Unchecked(part);
        }
        return switch (type) {
            case T03 -> new T03(part);
            case T04 -> new T04(part);
            case TB6 -> new Tb6(part);
            case TB7 -> new Tb7(part);
            case TB8 -> new Tb8(part);
            case TB9 -> new Tb9(part);
        };
    }

    private static @Nullable NoticeType typeOf(Section section) {
        for (Node node : section.children()) {
            if (node instanceof Line line
                    && line.name().equals(Key.NOTICE_TYPE.name())
                    && !line.value().isEmpty()) {
                return NoticeType.of(line.value());
            }
        }
        return null;
    }

    /** The assignment that the notice is about. */
    default Target subject() {
        return target();
    }

    /** The assignment that it changes, replaces or removes. */
    default Target target() {
        return new Target(part(), TargetKeys.TARGET);
    }

    default List<Operation> operations() {
        return part().operations();
    }

    default @Nullable Operation operation(Period period) {
        Part operation = Spots.operation(part(), period);
        return operation == null ? null : new Operation(operation);
    }

    default Coordination coordination() {
        return new Coordination(part());
    }

    default boolean hasAction(String action) {
        return action.equals(part().code(Key.ACTION));
    }

    /** The Plan or the Register, whichever key the type names it by. */
    default String basis() {
        return part().text(Key.FRAGMENT) + part().text(Key.PLAN);
    }

    /** GE75 or RJ81, whichever the notice falls under; null where it does not say. */
    default @Nullable String agreement() {
        if (this instanceof Station) {
            return this instanceof T03 ? Codes.GE75 : Codes.RJ81;
        }
        return basis().equals(Codes.GE75) || basis().equals(Codes.RJ81) ? basis() : null;
    }

    /** What a person would call it; empty while nothing names it. */
    default String name() {
        String site = part().typed(Key.SITE_NAME);
        if (!site.isEmpty() || this instanceof Station) {
            return site;
        }
        Target subject = subject();
        return subject.identifier().isEmpty() ? subject.describePlace() : subject.identifier();
    }
}
