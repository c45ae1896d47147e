package org.noticedesk.storage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.noticedesk.records.Annotations;
import org.noticedesk.spec.NoticeGrammar;
import org.noticedesk.syntax.Decoded;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;

/** The small file of a records folder. */
public final class AnnotationsFile {
    static final String STEM = "noticedesk-records";

    private final Path folder;
    private final Path file;

    public AnnotationsFile(Path folder) {
        this.folder = folder;
        this.file = folder.resolve(STEM + ".txt");
    }

    /** The small file, or a damaged one that was kept aside. */
    static boolean isOwn(String name) {
        return name.equals(STEM + ".txt") || name.startsWith(STEM + "-damaged-") || name.startsWith(STEM + "-merged-");
    }

    /** A second small file, as a sync program leaves when two have changed it at once. */
    static boolean isRival(String name) {
        return name.toLowerCase(Locale.ROOT).startsWith(STEM);
    }

    /** Takes in the lines of a second small file, which is then kept under a name that no longer counts. */
    public void merge(Path rival) {
        byte[] bytes = Disk.read(rival);
        Annotations theirs = Annotations.parse(
                Decoded.of(bytes, NoticeGrammar.INSTANCE, null).text());
        change(ours -> ours.mergedWith(theirs));
        keepAside("-merged-", bytes);
        SafeWriter.discard(rival);
    }

    /** One that cannot be used is reported, and counts as empty. Reading never changes the folder. */
    Annotations read(Consumer<Message> problems) {
        try {
            return Files.notExists(file) ? Annotations.NONE : Annotations.parse(text());
        } catch (Refusal refusal) {
            problems.accept(Message.of("file.named", Disk.name(file), refusal.reason()));
            return Annotations.NONE;
        }
    }

    private String text() {
        return Decoded.of(Disk.read(file), NoticeGrammar.INSTANCE, null).text();
    }

    /** Changes the file as it is at this moment, so that a colleague's change stays. Gives the name under which a damaged one was kept. */
    public Optional<String> change(UnaryOperator<Annotations> change) {
        return FolderLock.holding(folder, () -> {
            boolean isNew = Files.notExists(file);
            byte[] bytes = isNew ? Annotations.NONE.text().getBytes(UTF_8) : Disk.read(file);
            Annotations before = Annotations.NONE;
            Optional<String> aside = Optional.empty();
            try {
                before = Annotations.parse(
                        Decoded.of(bytes, NoticeGrammar.INSTANCE, null).text());
            } catch (Refusal unusable) {
                if (Annotations.isOfLaterRelease(unusable)) {
                    throw unusable;
                }
                aside = Optional.of(keepAside("-damaged-", bytes));
            }
            new SafeWriter().write(file, change.apply(before).text().getBytes(UTF_8));
            if (isNew) {
                FileTraits.shareLike(folder, file);
            }
            return aside;
        });
    }

    private String keepAside(String why, byte[] content) {
        Path aside = Stream.iterate(1, number -> number + 1)
                .map(number -> folder.resolve(STEM + why + number + ".txt"))
                .filter(name -> !Files.exists(name))
                .findFirst()
                .orElseThrow();
        new SafeWriter().write(aside, content);
        return Disk.name(aside);
    }
}
