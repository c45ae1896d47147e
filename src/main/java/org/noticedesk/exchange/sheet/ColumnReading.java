package org.noticedesk.exchange.sheet;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.noticedesk.exchange.Column;
import org.noticedesk.text.Message;

/**
 * How one column is read: its item with its period, and its unit, notation and sign.
 *
 * @param answers only for the aspects that matter in this column
 * @param doubt the words of the heading that raised a question, which stay in the values until it is answered
 */
public record ColumnReading(Column item, Map<Aspect, String> answers, String doubt) {

    /** The empty string where the aspect does not matter. */
    public String get(Aspect aspect) {
        return answers.getOrDefault(aspect, aspect == Aspect.PART ? Piece.WHOLE.id() : "");
    }

    public List<String> choices(Aspect aspect) {
        return aspect.answers(item, get(Aspect.PART));
    }

    public List<Aspect> questions() {
        return Stream.of(Aspect.values())
                .filter(aspect -> get(aspect).equals(Aspect.OPEN))
                .toList();
    }

    /** Such as "Longitude, west positive, decimal degrees". */
    public String words() {
        Stream<String> details = Stream.of(
                        Aspect.PART,
                        Aspect.SIGN,
                        Aspect.NOTATION,
                        Aspect.UNIT,
                        Aspect.DECIMAL,
                        Aspect.ZONE,
                        Aspect.ORDER)
                .filter(aspect -> !List.of("", Aspect.OPEN, Piece.WHOLE.id()).contains(get(aspect)))
                .map(aspect -> aspect.wording(get(aspect)));
        return Stream.concat(Stream.of(label(item)), details).collect(Collectors.joining(", "));
    }

    /** On a sheet with a row for each tower, the item has no number of its own. */
    public static String label(Column item) {
        boolean byRow = item.number() == 0 && item.kind().serialKey() != null;
        String name = item.key().isGain() && item.key().azimuth() == 0
                ? Message.of("antenna.gain").text()
                : item.anyRow().label().text();
        return byRow ? item.kind().label().text() + " › " + name : item.label();
    }
}
