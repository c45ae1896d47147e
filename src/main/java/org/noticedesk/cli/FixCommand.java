package org.noticedesk.cli;

import org.noticedesk.check.Checker;
import org.noticedesk.check.Repair;
import org.noticedesk.check.Report;
import org.noticedesk.exchange.Opened;
import org.noticedesk.exchange.XmlPatch;
import org.noticedesk.text.Progress;

/** Applies the safe fixes, and touches no other line. */
final class FixCommand implements Command {
    @Override
    public void declare(Arguments arguments) {
        arguments.file("FILE", "1").output();
    }

    @Override
    public int run(Arguments arguments, Console console) {
        String name = arguments.file();
        byte[] bytes = console.reading(name, read -> read);
        Opened opened = Console.naming(name, () -> Opened.of(bytes, console.encoding(), Progress.UNWATCHED));
        XmlPatch xml = opened.converted() ? new XmlPatch(bytes, opened.file()) : null;
        Repair repair = Console.naming(
                name,
                () -> Repair.of(Checker.STANDARD.check(xml == null ? opened.file() : xml.file()), Progress.UNWATCHED));
        Report written = xml == null
                ? console.write(arguments.out(), repair.result())
                : write(xml, repair.result(), arguments.out(), console);
        console.list(name, repair);
        return console.conclude(arguments.out(), written);
    }

    private static Report write(XmlPatch xml, Report fixed, String out, Console console) {
        byte[] patched = Opened.isXmlName(out) ? xml.with(fixed.file(), console.encoding()) : null;
        if (patched != null) {
            console.write(out, patched);
            return Checker.STANDARD.check(
                    Opened.of(patched, console.encoding(), Progress.UNWATCHED).file());
        }
        if (xml.hasComments()) {
            console.say("xml.commentsLost", out);
        }
        return console.write(out, fixed);
    }
}
