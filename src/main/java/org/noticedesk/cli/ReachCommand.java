package org.noticedesk.cli;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.propagation.Ground;
import org.noticedesk.propagation.Reach;
import org.noticedesk.spec.Period;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;

/** What the three commands on a station's reach share: choosing the station, and saying what the figures rest on. */
abstract class ReachCommand implements Command {
    abstract void declareOwn(Arguments arguments);

    /** Reads the command's own arguments, so that a wrong one is refused before any work. */
    abstract Output prepare(Arguments arguments, Console console);

    interface Output {
        void write(NoticeFile file, Notice.Station station, Reach reach);
    }

    @Override
    public final void declare(Arguments arguments) {
        declareOwn(arguments.file("FILE", "1"));
        arguments
                .shared("--notice", "N", String.class)
                .shared("--period", "HJ|HN", String.class)
                .shared("--ground", "MS_PER_M", String.class)
                .shared("--no-sea", "", boolean.class);
    }

    @Override
    public final int run(Arguments arguments, Console console) {
        Ground land = land(arguments);
        Output output = prepare(arguments, console);
        NoticeFile file = console.notices(arguments.file());
        int number = stationNumber(arguments, file);
        Notice.Station station = (Notice.Station) file.notice(number - 1);
        Period period = arguments.period(station, number);
        Reach reach;
        try {
            reach = Reach.of(station, period, land, !arguments.has("--no-sea"));
            requireOwn(station);
        } catch (Refusal lacking) {
            console.say("file.named", arguments.file(), Message.of("reach.lacking", lacking.reason()));
            return Console.ERRORS;
        }
        output.write(file, station, reach);
        console.say(
                "cli.reachBasis",
                number,
                period.label(),
                Message.of("reach.ground", reach.land()),
                Message.of("reach.method"));
        if (reach.transmitter().hasUnverifiedSkyWave()) {
            console.say("reach.lf");
        }
        return Console.FINE;
    }

    static @Nullable Ground land(Arguments arguments) {
        return arguments.has("--ground")
                ? Ground.of(arguments.number("--ground", "", "0.01", "5000").doubleValue())
                : null;
    }

    /** That of the chosen T03 or T04, or of the first, from 1. */
    static int stationNumber(Arguments arguments, NoticeFile file) {
        int first = IntStream.range(0, file.size())
                .filter(index -> file.notice(index) instanceof Notice.Station)
                .findFirst()
                .orElseThrow(() -> new Refusal("file.named", arguments.file(), Message.of("cli.noStation")));
        int number = arguments.noticeNumber(first + 1, file.size());
        if (!(file.notice(number - 1) instanceof Notice.Station)) {
            throw new Refusal("cli.notStation", number);
        }
        return number;
    }

    /** Refuses a station that lacks what only this command needs. */
    void requireOwn(Notice.Station station) {}
}
