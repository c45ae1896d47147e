package org.noticedesk.cli;

import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.noticedesk.check.Change;
import org.noticedesk.check.Checker;
import org.noticedesk.check.Finding;
import org.noticedesk.check.Repair;
import org.noticedesk.check.Report;
import org.noticedesk.exchange.Opened;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.storage.Disk;
import org.noticedesk.storage.SafeWriter;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** Results go to one stream and messages to the other. */
record Console(PrintStream out, PrintStream err, @Nullable Charset encoding) {
    static final int FINE = 0;
    static final int ERRORS = 1;
    static final int UNUSABLE = 2;

    Console(PrintStream out, PrintStream err) {
        this(out, err, null);
    }

    void say(Message message) {
        err.println(message.text());
    }

    void say(String key, Object... arguments) {
        say(Message.of(key, arguments));
    }

    /** Reads and checks a notice file; a refusal then names it. */
    Report check(String name) {
        return reading(name, bytes -> {
            Rehearsal.startFor(bytes);
            NoticeFile file = Opened.of(bytes, encoding, Progress.UNWATCHED).file();
            return Checker.STANDARD.check(file);
        });
    }

    NoticeFile notices(String name) {
        return readingNotices(name, file -> file);
    }

    <T> T readingNotices(String name, Function<NoticeFile, T> reader) {
        return reading(
                name,
                bytes -> reader.apply(
                        Opened.of(bytes, encoding, Progress.UNWATCHED).file()));
    }

    <T> T reading(String name, Function<byte[], T> reader) {
        return naming(name, () -> reader.apply(Disk.read(Disk.path(name))));
    }

    /** Work on a file, whose refusal then names it. */
    static <T> T naming(String name, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new Refusal("file.named", name, refusal.reason());
        } catch (OutOfMemoryError e) {
            throw new Refusal("file.named", name, Message.of("file.memory"));
        }
    }

    void write(String name, byte[] bytes) {
        if (name.equals("-")) {
            out.writeBytes(bytes);
        } else {
            new SafeWriter().write(Disk.path(name), bytes);
        }
    }

    void stream(String name, Consumer<PrintStream> content) {
        if (name.equals("-")) {
            content.accept(out);
        } else {
            new SafeWriter().stream(Disk.path(name), content);
        }
    }

    /** Writes notices while another core checks them, and returns the report on what was written. */
    Report writeAndCheck(String name, NoticeFile notices) {
        if (Opened.isXmlName(name)) {
            return write(name, Checker.STANDARD.check(notices));
        }
        CompletableFuture<Report> report = CompletableFuture.supplyAsync(() -> Checker.STANDARD.check(notices));
        write(name, notices.tree().bytes());
        return report.join();
    }

    /** Writes notices in the form that the name promises, and returns the report on what was written. */
    Report write(String name, Report notices) {
        byte[] bytes = Opened.bytesFor(name, notices.file());
        write(name, bytes);
        return Opened.isXmlName(name)
                ? Checker.STANDARD.check(Opened.of(bytes, Progress.UNWATCHED).file())
                : notices;
    }

    static void list(PrintStream stream, String name, List<Finding> findings) {
        StringBuilder lines = new StringBuilder();
        for (Finding finding : findings) {
            lines.append(name)
                    .append(':')
                    .append(finding.line())
                    .append(": ")
                    .append(finding.severity().id())
                    .append(": ");
            lines.append(finding.fullText())
                    .append(" [")
                    .append(finding.rule().id())
                    .append(']')
                    .append(System.lineSeparator());
        }
        stream.print(lines);
    }

    /** Lists what is wrong with a file on the message stream, and gives the exit status. */
    int conclude(String name, Report report) {
        List<Finding> findings = report.findings();
        list(err, name, findings);
        sum(name, report, findings.size());
        return report.errors() > 0 ? ERRORS : FINE;
    }

    void sum(String name, Report report, int listed) {
        say("file.named", name, Message.of("check.summary", report.file().size(), report.errors(), report.warnings()));
        if (listed < report.errors() + report.warnings()) {
            say("check.unlisted", report.errors() + report.warnings() - listed);
        }
    }

    void list(String name, Repair repair) {
        for (Change change : repair.changes()) {

            err.println(name + ":" + change.finding().line() + ": fixed: "
                    + change.describe().text() + " [" + change.finding().rule().id() + "]");
        }
        if (repair.count() > 0) {
            say("cli.fixed", repair.count());
        }
    }
}
