package org.noticedesk.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Edits;
import org.noticedesk.model.Field;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.NoticeType;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/** One mistake or doubt, with its place and its fixes. Only the rule that makes it changes it. */
public final class Finding {
    private final Rule rule;
    private final int offset;
    private final @Nullable String key;
    private final Message message;
    private List<Fix> fixes = List.of();
    private List<Key> related = List.of();
    private boolean absence;
    private boolean gap;
    private boolean ours;
    private @Nullable Message label;
    private @Nullable Spot spot;
    private @Nullable NoticeType type;
    private int origin;
    private int notice;

    Finding(Rule rule, int offset, @Nullable String key, Message message) {
        this.rule = rule;
        this.offset = offset;
        this.key = key;
        this.message = message;
    }

    static Finding at(Rule rule, int offset, @Nullable String key, String message, Object... arguments) {
        return new Finding(rule, offset, key, Message.of(message, arguments));
    }

    /** At a line, under the right name of its key or tag where that is certain. */
    static Finding at(Rule rule, int offset, Line line, String message, Object... arguments) {
        Key known = line.kind() == Line.Kind.ENTRY ? Key.of(line.name()) : null;
        String name = known != null ? known.name() : line.isTag() ? line.name() : line.writtenName();
        return at(rule, offset, name.isEmpty() ? null : name, message, arguments);
    }

    static Finding at(Rule rule, Field field, String message, Object... arguments) {
        return at(rule, field.offset(), field.key().name(), message, arguments);
    }

    /** At a key's line, or at the section's opening tag where it has none. */
    static Finding at(Rule rule, Part part, Key key, String message, Object... arguments) {
        Field field = part.field(key);
        Finding finding = at(rule, field == null ? part.offset() : field.offset(), key.name(), message, arguments);
        finding.absence = field == null;
        return finding;
    }

    Finding offering(Fix fix) {
        fixes = new ArrayList<>(fixes);
        fixes.add(fix);
        return this;
    }

    Finding offering(Part part, Key target, String value) {
        return offering(Fix.suggest(Message.of("fix.use", value), Edits.set(part, target, value)));
    }

    Finding concerning(List<Key> keys) {
        related = keys;
        return this;
    }

    /** Marks a limit of our own within a rule that is otherwise the guideline's. */
    Finding oursIf(boolean isOurs) {
        ours = isOurs;
        return this;
    }

    /** Takes the name that its item has in this section. */
    void labelIn(Part part) {
        Key item = key == null ? null : Key.of(key);
        label = item != null && part.spec().holds(item) ? part.spec().row(item).labelIn(part) : null;
    }

    Finding within(@Nullable Spot place, @Nullable NoticeType noticeType) {
        spot = place;
        type = noticeType;
        return this;
    }

    /** A copy for a section that starts at this line of the file. The original stays valid when the section moves. */
    Finding placed(int firstLine, int noticeNumber) {
        Finding placed =
                new Finding(rule, offset, key, message).concerning(related).within(spot, type);
        placed.fixes = fixes;
        placed.absence = absence;
        placed.gap = gap;
        placed.ours = ours;
        placed.label = label;
        placed.origin = firstLine;
        placed.notice = noticeNumber;
        return placed;
    }

    public Rule rule() {
        return rule;
    }

    public Severity severity() {
        return rule.severity();
    }

    public boolean isError() {
        return rule.severity() == Severity.ERROR;
    }

    public int line() {
        return origin + offset;
    }

    /** The line counted from the start of its HEAD, NOTICE or TAIL. */
    public int offset() {
        return offset;
    }

    /** The notice's number from 1, or 0 outside notices. */
    public int notice() {
        return notice;
    }

    public @Nullable Spot spot() {
        return spot;
    }

    /** The item or section at fault, by its right name where that is certain. */
    public @Nullable String key() {
        return key;
    }

    public boolean concerns(Key item) {
        return item.name().equals(key) || related.contains(item);
    }

    Finding aboutAGap() {
        gap = true;
        return this;
    }

    /** Whether it asks only for something that is still to be given. */
    public boolean isAboutAGap() {
        return gap || rule() == Rule.MISSING_ITEM || rule() == Rule.MISSING_SECTION;
    }

    /** Whether it is about an item that has no line. */
    public boolean isAbsence() {
        return absence;
    }

    public Message message() {
        return message;
    }

    public Message clause() {
        return ours ? Message.of("clause.ours") : rule.clause(type);
    }

    /** The message for a reader who does not see the field: with its key and its source. */
    public String fullText() {
        return (key == null ? "" : Words.quote(key) + ": ") + message.text() + " (" + clause().text() + ")";
    }

    /** The place within the notice in plain words, such as "Day › Tower 2 › Phase". */
    public String path() {
        StringJoiner path = new StringJoiner(" › ");
        if (spot != null && spot.period() != null) {
            path.add(spot.period().label().text());
        }
        if (spot != null && (spot.kind() == SectionKind.TOWER || spot.kind() == SectionKind.AUGMENTATION)) {
            path.add(spot.kind().label().text() + " " + (spot.index() + 1));
        }
        if (key != null) {
            Key item = Key.of(key);
            SectionKind section = SectionKind.of(key);
            if (item != null) {
                path.add((Spot.COORD.equals(spot) ? SectionKind.COORD.label() : requireNonNullElse(label, item.label()))
                        .text());
            } else if (section != null && (spot == null || spot.kind() != section)) {
                path.add(section.label().text());
            }
        }
        return path.toString();
    }

    /** Its fixes, best first, as edits to the whole file. */
    public List<Fix> fixes() {
        return fixes.stream()
                .map(fix -> new Fix(fix.label(), fix.safe(), Edit.shift(fix.edits(), origin)))
                .toList();
    }

    public boolean hasSafeFix() {
        return !fixes.isEmpty() && fixes.get(0).safe();
    }

    @Override
    public String toString() {
        return line() + " " + rule.id() + " " + key;
    }
}
