package org.noticedesk.ui.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Attachments;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Field;
import org.noticedesk.model.Gain;
import org.noticedesk.model.GainPattern;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Origins;
import org.noticedesk.model.Part;
import org.noticedesk.model.RadiationOrigin;
import org.noticedesk.model.Spots;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.Period;
import org.noticedesk.spec.Row;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;

/** Keeps day and night the same while they are, unless the user has parted them. Hours, and gains above the ground, stay apart. */
final class AlikePeriods {
    private static final Set<Key> OWN = Set.of(Key.PERIOD, Key.HOURS_FROM, Key.HOURS_TO);

    /** On a notice's tag. Without it, typing 50 kW beside 5 kW would make the two alike after one key. */
    private record Parted(boolean isParted) {}

    private AlikePeriods() {}

    /** An edit in the source view can end it, simply by making them differ. */
    static boolean holdIn(Notice notice) {
        return !isParted(notice.part()) && areEqual(notice);
    }

    private static boolean isParted(Part notice) {
        Parted mark = Attachments.of(notice.section().opening(), Parted.class);
        return mark != null && mark.isParted;
    }

    static List<Edit> part(Part notice, boolean parted) {
        boolean isNews = notice.section().opening() != null && parted != isParted(notice);
        return isNews ? List.of(Attachments.put(notice.offset(), new Parted(parted))) : List.of();
    }

    /** Spelling is no difference. */
    static boolean areEqual(Notice notice) {
        BiFunction<Part, Key, Object> meaning =
                (part, key) -> requireNonNullElse(part.read(key).code(), part.typed(key));
        List<Object> day = shared(notice, Period.HJ, meaning);
        return !day.isEmpty() && day.equals(shared(notice, Period.HN, meaning));
    }

    /** Carries a change of one period over to the other. */
    static NoticeFile follow(Notice before, NoticeFile changed, int node) {
        Part part = holdIn(before) ? changed.partAt(node) : null;
        for (Period period : part == null ? new Period[0] : Period.values()) {
            List<Object> now = shared(Notice.of(requireNonNull(part)), period, AlikePeriods::withOrigin);
            if (!now.isEmpty() && !now.equals(shared(before, period, AlikePeriods::withOrigin))) {
                return mirror(changed, node, period);
            }
        }
        return changed;
    }

    private static Object withOrigin(Part part, Key key) {
        Field field = part.field(key);
        Object ofLine = field == null ? null : field.line().attachment();
        boolean isRadiation = key == Key.RMS || key == Key.EMRP;
        return Arrays.asList(part.typed(key), isRadiation ? RadiationOrigin.noted(new Operation(part)) : ofLine);
    }

    /** The night's highest gain may lie above the ground, so a directional T03 has an e.m.r.p. for each period. */
    private static boolean isShared(Part operation, Key key) {
        return !OWN.contains(key) && (key != Key.EMRP || operation.count(SectionKind.PATTERN) == 0);
    }

    /** Items go first, since a choice among them decides which subsections may stand. */
    static NoticeFile mirror(NoticeFile file, int node, Period from) {
        Part source = operation(file, node, from);
        Part target = operation(file, node, from.other());
        if (source == null || target == null) {
            return file;
        }
        Map<Key, String> values = new HashMap<>();
        source.spec().rows().stream()
                .map(Row::key)
                .filter(key -> isShared(source, key))
                .forEach(key -> values.put(key, source.typed(key)));
        NoticeFile withItems = SetAside.apply(file, node, Edits.set(target, values));
        NoticeFile same =
                withItems.applyAt(node, subsections(source, requireNonNull(operation(withItems, node, from.other()))));
        Operation copy = new Operation(requireNonNull(operation(same, node, from.other())));
        return same.applyAt(node, Origins.copy(new Operation(source), copy, isShared(source, Key.EMRP)));
    }

    private static List<Edit> subsections(Part source, Part target) {
        List<Edit> edits = new ArrayList<>();
        for (SectionKind kind : List.of(SectionKind.TOWER, SectionKind.AUGMENTATION)) {
            if (!linesOf(source, kind).equals(linesOf(target, kind))) {
                target.parts(kind).forEach(old -> edits.add(Edits.remove(old)));
                edits.add(Edits.add(target, kind, linesOf(source, kind)));
            }
        }
        if (source.spec().slot(SectionKind.PATTERN) != null) {
            edits.addAll(GainPattern.write(new Operation(target), Map.of(0, groundGains(source))));
        }
        return edits;
    }

    private static List<Line> linesOf(Part operation, SectionKind kind) {
        return operation.parts(kind).stream()
                .flatMap(part -> part.section().lines().stream())
                .toList();
    }

    private static Map<Key, String> groundGains(Part operation) {
        GainPattern pattern = new Operation(operation).pattern();
        Gain gain = pattern == null ? null : pattern.at(0);
        return Key.GAINS.stream()
                .collect(Collectors.toMap(
                        Function.identity(),
                        key -> gain == null ? "" : gain.part().typed(key)));
    }

    /** All that the two periods have in common, to compare; nothing if there is no such operation. */
    private static List<Object> shared(Notice notice, Period period, BiFunction<Part, Key, Object> value) {
        Part operation = Spots.operation(notice.part(), period);
        List<Object> values = new ArrayList<>();
        for (Part part : operation == null ? List.<Part>of() : operation.withDescendants()) {
            boolean isAboveGround = part.kind() == SectionKind.GAIN && new Gain(part).elevation() != 0;
            for (Row row : isAboveGround ? List.<Row>of() : part.spec().rows()) {
                if (isShared(part, row.key())) {
                    values.add(value.apply(part, row.key()));
                }
            }
        }
        return values;
    }

    private static @Nullable Part operation(NoticeFile file, int node, Period period) {
        return Spots.operation(requireNonNull(file.partAt(node)), period);
    }
}
