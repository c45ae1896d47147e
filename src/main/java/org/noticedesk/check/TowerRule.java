package org.noticedesk.check;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Operation;
import org.noticedesk.model.Part;
import org.noticedesk.model.Tower;
import org.noticedesk.spec.Condition;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.text.Message;

/** The numbers of a T04's towers and augmentations, and towers that cannot be built. */
final class TowerRule implements NoticeRule {
    @Override
    public void check(Notice notice, Findings out) {
        for (Operation operation : notice.operations()) {
            Part part = operation.part();
            if (part.count(SectionKind.TOWER) > 0 && Condition.TOWERS.in(part).applies()) {
                runsInSequence(part, SectionKind.TOWER, out);
                operation.towers().stream()
                        .filter(Tower::isImpossible)
                        .forEach(tower -> out.add(impossible(tower.part())));
            }
            if (operation.isAugmented() && runsInSequence(part, SectionKind.AUGMENTATION, out)) {
                checkAzimuths(part.parts(SectionKind.AUGMENTATION), out);
            }
        }
    }

    private static Finding impossible(Part tower) {
        return Finding.at(
                Rule.TOWER_BELOW_LOWER_SECTION,
                tower,
                Key.TOWER_C,
                "finding.towerHeight",
                tower.text(Key.TOWER_C),
                tower.text(Key.TOWER_A));
    }

    private static boolean runsInSequence(Part operation, SectionKind kind, Findings out) {
        Key key = requireNonNull(kind.serialKey());
        List<Part> parts = operation.parts(kind);
        NavigableMap<BigDecimal, Part> byNumber = new TreeMap<>();
        for (Part part : parts) {
            BigDecimal number = part.number(key);
            if (number != null && byNumber.putIfAbsent(number, part) != null) {
                out.add(Finding.at(Rule.REPEATED_NUMBER, part, key, "finding.repeatedNumber", number)
                        .offering(renumber(parts)));
            }
        }
        if (byNumber.size() < parts.size() || operation.hasSlipFor(kind.name())) {
            return false;
        }
        int expected = 1;
        for (Map.Entry<BigDecimal, Part> entry : byNumber.entrySet()) {
            if (entry.getKey().compareTo(BigDecimal.valueOf(expected)) != 0) {
                out.add(Finding.at(
                                Rule.NUMBERS_NOT_IN_SEQUENCE,
                                entry.getValue(),
                                key,
                                "finding.sequence",
                                entry.getKey(),
                                expected)
                        .offering(renumber(List.copyOf(byNumber.values()))));
                return false;
            }
            expected++;
        }
        return true;
    }

    private static void checkAzimuths(List<Part> augmentations, Findings out) {
        if (augmentations.stream().anyMatch(part -> part.number(Key.AUGMENTATION_AZIMUTH) == null)) {
            return;
        }
        List<Part> byNumber = sorted(augmentations, Key.AUGMENTATION_NUMBER);
        List<Part> byAzimuth = sorted(byNumber, Key.AUGMENTATION_AZIMUTH);
        for (int i = 0; i < byNumber.size(); i++) {
            if (!byNumber.get(i).equals(byAzimuth.get(i))) {
                out.add(Finding.at(
                                Rule.AUGMENTATION_ORDER,
                                byNumber.get(i),
                                Key.AUGMENTATION_NUMBER,
                                "finding.augmentationOrder")
                        .offering(renumber(byAzimuth)));
                return;
            }
        }
    }

    private static List<Part> sorted(List<Part> parts, Key key) {
        return parts.stream()
                .sorted(Comparator.comparing(part -> requireNonNull(part.number(key))))
                .toList();
    }

    private static Fix renumber(List<Part> inOrder) {
        return Fix.suggest(Message.of("fix.renumber"), Edits.renumber(inOrder));
    }
}
