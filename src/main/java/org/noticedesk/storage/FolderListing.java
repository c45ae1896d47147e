package org.noticedesk.storage;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.noticedesk.text.Message;
import org.noticedesk.text.Refusal;

/** The files of a records folder that may have been sent, with their names. */
final class FolderListing extends SimpleFileVisitor<Path> {
    private static final Set<String> RECYCLE_BINS = Set.of("#recycle", "$recycle.bin", "@recycle");

    record Entry(Path path, long size, FileTime modified) {}

    private final Path root;
    private final List<Message> problems;
    private final Map<Object, Entry> entries = new HashMap<>();

    private FolderListing(Path root, List<Message> problems) {
        this.root = root;
        this.problems = problems;
    }

    static List<Entry> of(Path root, List<Message> problems) {
        if (!Files.isDirectory(root)) {
            throw new Refusal(Files.exists(root) ? "records.notAFolder" : "records.missing", root);
        }
        FolderListing listing = new FolderListing(root, problems);
        try {
            Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, listing);
        } catch (IOException e) {
            throw new Refusal("file.named", root, Message.of("file.cannotRead", Disk.cause(e)));
        }
        return listing.entries.values().stream()
                .sorted(Comparator.comparing(Entry::path))
                .toList();
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
        return folder.equals(root) || !isHousekeeping(folder) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
        if (attributes.isSymbolicLink()) {
            return visitFileFailed(file, new NoSuchFileException(file.toString()));
        }
        if (attributes.isRegularFile() && !isHousekeeping(file)) {
            // A file that is reached by two ways was still sent once.
            entries.merge(
                    requireNonNullElse(attributes.fileKey(), file),
                    new Entry(file, attributes.size(), attributes.lastModifiedTime()),
                    (one, other) -> one.path.compareTo(other.path) < 0 ? one : other);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
        if (file.equals(root)) {
            throw failure;
        }
        if (!(failure instanceof FileSystemLoopException) && !isHousekeeping(file)) {
            problems.add(
                    Message.of("file.named", relative(root, file), Message.of("file.cannotRead", Disk.cause(failure))));
        }
        return FileVisitResult.CONTINUE;
    }

    /** Hidden files, recycle bins, editors' backups and our own, some of which are copies of notice files. */
    private static boolean isHousekeeping(Path path) {
        String name = Disk.name(path).toLowerCase(Locale.ROOT);
        boolean isOurs = name.startsWith(".noticedesk") || name.endsWith(".saving") || isSmallFile(path, name);
        boolean isAnEditors = name.startsWith("~$") || name.endsWith("~") || name.endsWith(".bak");
        return isOurs || isAnEditors || RECYCLE_BINS.contains(name) || isHidden(path);
    }

    /** Where a disk tells capitals apart, a name with them is a second small file. */
    private static boolean isSmallFile(Path path, String lowerCase) {
        return AnnotationsFile.isOwn(lowerCase) && Disk.isSame(path, path.resolveSibling(lowerCase));
    }

    private static boolean isHidden(Path path) {
        try {
            return Files.isHidden(path);
        } catch (IOException saidWhenItIsRead) {
            return false;
        }
    }

    static String relative(Path folder, Path file) {
        Path within = folder.relativize(file);
        String name = within.toString();
        // Under LC_ALL=C Java cannot decode a name's accents, but its URI has the bytes.
        if (name.indexOf('\ufffd') >= 0 || name.indexOf('?') >= 0) {
            List<String> steps = List.of(file.toUri().getPath().split("/", 0));
            return String.join("/", steps.subList(steps.size() - within.getNameCount(), steps.size()));
        }
        return name.replace(folder.getFileSystem().getSeparator(), "/");
    }
}
