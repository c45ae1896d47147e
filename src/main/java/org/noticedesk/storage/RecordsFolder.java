package org.noticedesk.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.noticedesk.exchange.Opened;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.records.Annotations;
import org.noticedesk.records.Records;
import org.noticedesk.records.SentFile;
import org.noticedesk.text.Message;
import org.noticedesk.text.Progress;
import org.noticedesk.text.Refusal;

/** A folder of sent files. It remembers what it has read, so that a second reading costs only what has changed. */
public final class RecordsFolder {
    /** Enough of a file to hold its header, so that a large document of another kind is never read whole. */
    private static final int OPENING_BYTES = 16_384;

    private static final Pattern ARCHIVE = Pattern.compile(".*\\.(zip|7z|rar|tar|tgz|gz|bz2|xz|cab)");

    private static final Pattern NOTICE_FILE =
            Pattern.compile("(?i)<\\s*e?notice\\b|\\bt_(adm|notice_type|char_set)\\s*=");

    /**
     * What a reading found.
     *
     * @param problems what could not be read in full or had no effect, each with its file and reason
     * @param rivals second small files, whose lines do not count until they are merged
     */
    public record Contents(Records records, List<Message> problems, List<Path> rivals) {
        public Contents(Records records, List<Message> problems) {
            this(records, problems, List.of());
        }
    }

    /** Both are null for a file that is no notice file. */
    private record Outcome(
            @Nullable SentFile file, @Nullable Message refusal) {}

    private final Path root;
    private final @Nullable Charset encoding;
    private final Map<FolderListing.Entry, Outcome> known = new ConcurrentHashMap<>();
    private volatile @Nullable Contents latest;

    public RecordsFolder(Path root, @Nullable Charset encoding) {
        this.root = root;
        this.encoding = encoding;
    }

    public Path root() {
        return root;
    }

    /** Gives the same records as before if nothing has changed. Refuses only a folder that cannot be listed. */
    public Contents read() {
        List<Message> problems = new ArrayList<>();
        List<FolderListing.Entry> entries = FolderListing.of(root, problems);
        known.keySet().retainAll(new HashSet<>(entries));
        List<Outcome> outcomes = entries.parallelStream().map(this::recall).toList();
        Annotations annotations = new AnnotationsFile(root).read(problems::add);
        List<SentFile> files = new ArrayList<>();
        for (int index = 0; index < entries.size(); index++) {
            String name = FolderListing.relative(root, entries.get(index).path());
            Outcome outcome = outcomes.get(index);
            List<Message> doubts =
                    outcome.file == null ? Stream.ofNullable(outcome.refusal).toList() : outcome.file.doubts();
            Stream.ofNullable(outcome.file).forEach(files::add);
            if (!annotations.isReturned(name) && annotations.roleOf(name) != Annotations.Role.DRAFT) {
                doubts.forEach(doubt -> problems.add(Message.of("file.named", name, doubt)));
            }
        }
        Contents earlier = latest;
        boolean isUnchanged = earlier != null
                && earlier.records.annotations().equals(annotations)
                && Set.copyOf(earlier.records.files()).equals(Set.copyOf(files));
        Records records = earlier != null && isUnchanged ? earlier.records : Records.of(files, annotations);
        problems.addAll(records.doubts());
        List<Path> rivals = entries.stream()
                .map(FolderListing.Entry::path)
                .filter(path -> AnnotationsFile.isRival(Disk.name(path)))
                .toList();
        Contents contents = new Contents(records, problems, rivals);
        latest = contents;
        return contents;
    }

    private Outcome recall(FolderListing.Entry entry) {
        Outcome outcome = known.get(entry);
        if (outcome == null || outcome.refusal != null) {
            outcome = open(entry.path());
            known.put(entry, outcome);
        }
        return outcome;
    }

    private Outcome open(Path path) {
        try {
            NoticeFile file = looksLikeNotices(path)
                    ? Opened.of(Disk.read(path), encoding, Progress.UNWATCHED).file()
                    : null;
            boolean isNoticeFile = file != null && (file.size() > 0 || file.head() != null);
            return new Outcome(
                    file != null && isNoticeFile ? SentFile.of(FolderListing.relative(root, path), file) : null, null);
        } catch (Refusal refusal) {
            return new Outcome(null, refusal.reason());
        } catch (IOException e) {
            return new Outcome(null, Message.of("file.cannotRead", Disk.cause(e)));
        }
    }

    /** Refuses a .txt or .xml that is empty or holds no text, since it may once have been a notice file. */
    private static boolean looksLikeNotices(Path path) throws IOException {
        String name = Disk.name(path).toLowerCase(Locale.ROOT);
        if (AnnotationsFile.isRival(name) || ARCHIVE.matcher(name).matches()) {
            throw new Refusal(AnnotationsFile.isRival(name) ? "records.rival" : "records.archive");
        }
        String opening;
        try (InputStream in = Files.newInputStream(path)) {
            // Without its zero bytes, the ASCII of UTF-16 reads as ASCII.
            opening = new String(in.readNBytes(OPENING_BYTES), ISO_8859_1).replace("\0", "");
        }
        boolean isNamedAsText = name.endsWith(".txt") || name.endsWith(".xml");
        boolean isBinary = opening.chars().anyMatch(character -> character < '\t');
        if (NOTICE_FILE.matcher(opening).find()) {
            return isNamedAsText || !isBinary;
        }
        if (isNamedAsText && (opening.isEmpty() || isBinary)) {
            throw new Refusal("records.noText");
        }
        return false;
    }

    /** A file's name within the folder, or null if it lies elsewhere. It asks the disk. */
    public @Nullable String nameOf(Path file) {
        try {
            Path whole = file.toAbsolutePath();
            Path parent = whole.getParent();
            Path real = parent == null || Files.exists(whole)
                    ? whole.toRealPath()
                    : parent.toRealPath().resolve(whole.getFileName());
            // A share has one path by its drive letter, and another by its server's name.
            for (Path above = real; above != null; above = above.getParent()) {
                if (Disk.isSame(above, root)) {
                    return FolderListing.relative(above, real);
                }
            }
            // It may be reached through a link in the folder.
            return known.keySet().stream()
                    .map(FolderListing.Entry::path)
                    .filter(path -> Objects.equals(path.getFileName(), file.getFileName()) && Disk.isSame(path, real))
                    .map(path -> FolderListing.relative(root, path))
                    .findFirst()
                    .orElse(null);
        } catch (IOException e) {
            return null;
        }
    }

    /** Refuses a file of the records that is no draft, since its stations would be gone. It asks the disk. */
    public void requireReplaceable(Path file) {
        String name = Files.isRegularFile(file) ? nameOf(file) : null;
        if (name != null && !isDraft(name) && open(file).file != null) {
            throw new Refusal("records.sentFile", name);
        }
    }

    public boolean isDraft(String name) {
        return new AnnotationsFile(root).read(saidByTheReading -> {}).roleOf(name) == Annotations.Role.DRAFT;
    }
}
