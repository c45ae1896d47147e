package org.noticedesk.exchange.sheet;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/**
 * Something that an import takes for granted, and that the user should confirm.
 *
 * @param column by the name that a mapping knows it by
 * @param aspect null where it is the item that is assumed
 * @param mappingLine what would settle it
 */
public record Assumption(String column, @Nullable Aspect aspect, Message words, String mappingLine) {
    public Message message() {
        return Message.of("sheet.assumed", Words.quote(column), words, mappingLine);
    }

    static List<Assumption> of(String column, Interpretation reading) {
        List<Assumption> assumed = new ArrayList<>();
        if (reading.guess() != null) {
            String piece = reading.is(Piece.WHOLE)
                    ? ""
                    : "  " + MappingFile.key(Aspect.PART.name(), column) + "="
                            + reading.piece().id();
            assumed.add(new Assumption(
                    column,
                    null,
                    reading.guess(),
                    MappingFile.key("column", column) + "=" + reading.item().heading() + piece));
        }
        reading.answers().forEach((aspect, answer) -> {
            if (answer.ground() == Answer.Ground.ASSUMED) {
                assumed.add(new Assumption(
                        column,
                        aspect,
                        Message.of("assumed.answer", aspect.wording(answer.id())),
                        MappingFile.key(aspect.name(), column) + "=" + answer.id()));
            }
        });
        return assumed;
    }
}
