package org.noticedesk.check;

import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.noticedesk.model.Field;
import org.noticedesk.model.Notice;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.syntax.Line;
import org.noticedesk.syntax.Node;
import org.noticedesk.syntax.Section;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** A notice of another service, or of no known type. Only faults of syntax and characters count in it. */
final class UncheckedRules {
    private static final Pattern ONE_WORD = Pattern.compile("[\\w@.-]+");

    private UncheckedRules() {}

    static void check(Notice.Unchecked notice, Findings out) {
        Part part = notice.part();
        Field type = part.field(Key.NOTICE_TYPE);
        if (type != null && notice.isOtherService()) {
            String code = type.typed().toUpperCase(Locale.ROOT);
            out.add(Finding.at(Rule.OTHER_NOTICE_TYPE, part, Key.NOTICE_TYPE, "finding.otherType", code));
            if (!code.equals(type.typed())) {
                out.add(Finding.at(Rule.VALUE_SPELLING, part, Key.NOTICE_TYPE, "value.case", type.typed(), code)
                        .offering(Fix.use(type.offset(), code).certain()));
            }
        } else if (!part.section().isCutShort()) {
            out.add(unknownType(part, out));
        }
        walk(part.section(), 0, out);
    }

    private static Finding unknownType(Part part, Findings out) {
        Message allowed = part.spec().row(Key.NOTICE_TYPE).type().allowed();
        String typed = part.typed(Key.NOTICE_TYPE);
        Finding finding = typed.isEmpty()
                ? Finding.at(Rule.MISSING_ITEM, part, Key.NOTICE_TYPE, "finding.missing", allowed)
                : Finding.at(
                        Rule.INVALID_VALUE,
                        part,
                        Key.NOTICE_TYPE,
                        "finding.value",
                        Message.of("value.notListed", Words.quote(typed)),
                        allowed);
        if (out.wantsSuggestions()) {
            Stream.of(NoticeType.values())
                    .sorted(Comparator.comparingInt(type -> -fit(part, type)))
                    .limit(2)
                    .forEach(type -> finding.offering(part, Key.NOTICE_TYPE, type.name()));
        }
        return finding;
    }

    /** How many of the notice's entries would be right in a type. */
    private static int fit(Part notice, NoticeType type) {
        int fit = 0;
        for (Node node : notice.section().children()) {
            if (node instanceof Line line && !line.value().isEmpty()) {
                Key key = Key.of(line.name());
                fit += key != null
                                && type.spec().holds(key)
                                && type.spec()
                                                .row(key)
                                                .type()
                                                .read(line.value())
                                                .text()
                                        != null
                        ? 1
                        : 0;
            }
        }
        return fit;
    }

    private static void walk(Section section, int offset, Findings out) {
        int at = offset + section.bodyOffset();
        for (Node child : section.children()) {
            if (child instanceof Section inner) {
                walk(inner, at, out);
            } else if (child instanceof Line line && line.kind() == Line.Kind.ENTRY) {
                checkEntry(line, at, out);
            } else if (child instanceof Line line && line.kind() != Line.Kind.BLANK) {
                out.add(OddityRules.stray(line, at));
            }
            at += child.lineCount();
        }
    }

    private static void checkEntry(Line line, int at, Findings out) {
        String key = LineRules.keyOf(line);
        if (!ONE_WORD.matcher(line.name()).matches() && Key.of(line.name()) == null) {
            out.add(Finding.at(Rule.UNKNOWN_KEY, at, key, "finding.unknownKey", Words.quote(line.writtenName()))
                    .offering(Fix.removeLine(at)));
        } else if (!line.value().isEmpty()) {
            CharacterRules.check(line, at, out);
        } else if (!Key.NOTICE_TYPE.name().equals(key)) {
            out.add(Finding.at(Rule.EMPTY_VALUE, at, key, "finding.empty").offering(Fix.removeLine(at)));
        }
    }
}
