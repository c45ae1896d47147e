package org.noticedesk.exchange.sheet;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.noticedesk.spec.value.TimeType;

/** One of the answers that an {@link Aspect} of a column can have. */
sealed interface Choice
        permits Piece,
                Unit,
                Notation,
                Hemisphere,
                Choice.Mark,
                Choice.Order,
                Choice.Zone,
                Choice.LetterO,
                Choice.Harmless {
    Aspect aspect();

    /** As a mapping stores it. */
    String id();

    /** The phrases by which a heading or a cell says it, apart from those in headings.tsv. */
    default List<String> phrases() {
        return List.of();
    }

    /** The decimal mark. */
    enum Mark implements Choice {
        POINT,
        COMMA;

        @Override
        public Aspect aspect() {
            return Aspect.DECIMAL;
        }

        @Override
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Of day and month, or of the two coordinates in one cell. */
    enum Order implements Choice {
        DAY_FIRST,
        MONTH_FIRST,
        LATITUDE_FIRST,
        LONGITUDE_FIRST;

        @Override
        public Aspect aspect() {
            return Aspect.ORDER;
        }

        @Override
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace("_first", "First");
        }
    }

    /** An offset from UTC. */
    record Zone(int minutes) implements Choice {
        static final Zone UTC = new Zone(0);

        static List<Zone> all() {
            int nepal = 5 * 60 + 45;
            return IntStream.concat(IntStream.rangeClosed(-24, 28).map(half -> 30 * half), IntStream.of(nepal))
                    .sorted()
                    .mapToObj(Zone::new)
                    .toList();
        }

        @Override
        public Aspect aspect() {
            return Aspect.ZONE;
        }

        @Override
        public String id() {
            return (minutes < 0 ? "-" : "+") + TimeType.format(Math.abs(minutes));
        }
    }

    /** O is ouest and oeste, but also Ost. */
    enum LetterO implements Choice {
        W,
        E;

        @Override
        public Aspect aspect() {
            return Aspect.LETTER_O;
        }

        @Override
        public String id() {
            return name();
        }
    }

    /** The user's word that a column is its item, in spite of a doubt. */
    enum Harmless implements Choice {
        YES;

        @Override
        public Aspect aspect() {
            return Aspect.WORDS;
        }

        @Override
        public String id() {
            return "harmless";
        }
    }
}
