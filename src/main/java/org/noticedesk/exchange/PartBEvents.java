package org.noticedesk.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import net.fortuna.ical4j.data.CalendarOutputter;
import net.fortuna.ical4j.model.Calendar;
import net.fortuna.ical4j.model.component.VAlarm;
import net.fortuna.ical4j.model.component.VEvent;
import net.fortuna.ical4j.model.property.Description;
import net.fortuna.ical4j.model.property.DtStamp;
import net.fortuna.ical4j.model.property.DtStart;
import net.fortuna.ical4j.model.property.ProdId;
import net.fortuna.ical4j.model.property.Sequence;
import net.fortuna.ical4j.model.property.Summary;
import net.fortuna.ical4j.model.property.Uid;
import net.fortuna.ical4j.model.property.immutable.ImmutableAction;
import net.fortuna.ical4j.model.property.immutable.ImmutableVersion;
import org.noticedesk.records.Assignment;
import org.noticedesk.records.NextStep;
import org.noticedesk.records.PartBDue;
import org.noticedesk.spec.PartBWindow;
import org.noticedesk.syntax.Line;
import org.noticedesk.text.Message;

/** What is due as calendar entries: the first and the last day for each request for Part B, and the other next steps. */
public final class PartBEvents {
    private static final Duration WARNING = Duration.ofDays(-14);
    private static final int MOST_OCTETS = 75;

    /** Counting from here keeps the seconds within the 32 bits of a SEQUENCE. */
    private static final Instant FIRST_SEQUENCE = Instant.parse("2010-01-01T00:00:00Z");

    private PartBEvents() {}

    public static byte[] of(List<PartBDue> requests, Instant now) {
        return of(requests, List.of(), LocalDate.MIN, now);
    }

    /** A step that is overdue is entered on the given day, where it will be seen. */
    public static byte[] of(List<PartBDue> requests, List<NextStep> steps, LocalDate today, Instant now) {
        Calendar calendar = new Calendar();
        calendar.add(new ProdId("-//Notice Desk//Part B//EN"));
        calendar.add(ImmutableVersion.VERSION_2_0);
        for (PartBDue request : requests) {
            PartBWindow window = request.window();
            String details = Message.of("records.partBEvent", request.partA(), window.opens(), window.closes())
                    .text();
            calendar.add(event(request.assignment(), "records.partBOpens", details, window.opens(), now));
            VEvent last = event(request.assignment(), "records.partBCloses", details, window.closes(), now);
            VAlarm alarm = new VAlarm(WARNING);
            alarm.add(ImmutableAction.DISPLAY);
            alarm.add(new Description(
                    Message.of("records.partBCloses", request.assignment().title())
                            .text()));
            last.add(alarm);
            calendar.add(last);
        }
        for (NextStep step : steps) {
            LocalDate day = Collections.max(List.of(today, requireNonNullElse(step.day(), today)));
            calendar.add(event(
                    step.standing().current(),
                    "records.event." + step.kind(),
                    step.wording().text() + ".",
                    day,
                    now));
        }
        StringWriter text = new StringWriter();
        try {
            new CalendarOutputter(false).output(calendar, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return folded(text.toString().replace(Line.CRLF + " ", ""));
    }

    /** RFC 5545 counts octets, where iCal4j counts characters. */
    private static byte[] folded(String text) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (String line : text.split(Line.CRLF, 0)) {
            int used = 0;
            for (int letter : line.codePoints().toArray()) {
                byte[] octets = Character.toString(letter).getBytes(UTF_8);
                if (used + octets.length > MOST_OCTETS) {
                    out.writeBytes((Line.CRLF + " ").getBytes(UTF_8));
                    used = 1;
                }
                out.writeBytes(octets);
                used += octets.length;
            }
            out.writeBytes(Line.CRLF.getBytes(UTF_8));
        }
        return out.toByteArray();
    }

    private static VEvent event(Assignment assignment, String wording, String details, LocalDate day, Instant now) {
        // The same entry gets the same id each time, and a later file a higher sequence, so that a calendar replaces
        // it.
        String identity = String.join(
                " ",
                wording,
                assignment.sender(),
                assignment.place().toString(),
                assignment.source().envelope().sentText());
        VEvent event = new VEvent(false);
        event.add(new Uid(UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString()));
        event.add(new Sequence(
                (int) Math.max(0, Duration.between(FIRST_SEQUENCE, now).toSeconds())));
        event.add(new DtStamp(now));
        event.add(new DtStart<>(day));
        event.add(new Summary(Message.of(wording, assignment.title()).text()));
        event.add(new Description(details + " " + Message.of("records.own").text()));
        return event;
    }
}
