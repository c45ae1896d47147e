package org.noticedesk.storage;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.noticedesk.records.Annotations;
import org.noticedesk.text.Refusal;
import org.noticedesk.text.Words;

/** Puts copies of exported files among the records, under names that sort in the order of their making. */
public final class DatedCopies {
    private DatedCopies() {}

    /** Takes files by name, and gives the names of their copies. No file is ever overwritten. */
    public static List<String> put(Path folder, LocalDate day, Map<String, byte[]> files) {
        return FolderLock.holding(folder, () -> {
            List<Path> earlier = copiesOf(folder, day);
            if (areTheLatest(List.copyOf(files.values()), earlier)) {
                return earlier.subList(earlier.size() - files.size(), earlier.size()).stream()
                        .map(Disk::name)
                        .toList();
            }
            int number = earlier.isEmpty()
                    ? 0
                    : Integer.parseInt(
                            Disk.name(earlier.get(earlier.size() - 1)).split("-", -1)[3]);
            Map<Path, byte[]> copies = new LinkedHashMap<>();
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path copy;
                do {
                    copy = folder.resolve(day + "-" + Words.padded(++number, 3) + "-"
                            + FileNames.portable(file.getKey().replace("-" + day, "")));
                } while (Files.exists(copy, LinkOption.NOFOLLOW_LINKS));
                copies.put(copy, file.getValue());
            }
            new SafeWriter().write(copies);
            return copies.keySet().stream().map(Disk::name).toList();
        });
    }

    /** Puts an undated list of stations among the records, and gives its name. No file is ever overwritten. */
    public static String putHoldings(Path folder, String stem, byte[] content) {
        return FolderLock.holding(folder, () -> {
            Path file = Stream.iterate(1, number -> number + 1)
                    .map(number -> folder.resolve(
                            "holdings-" + Words.padded(number, 3) + "-" + FileNames.portable(stem + ".txt")))
                    .filter(name -> !Files.exists(name))
                    .findFirst()
                    .orElseThrow();
            new SafeWriter().write(file, content);
            return Disk.name(file);
        });
    }

    private static List<Path> copiesOf(Path folder, LocalDate day) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Disk.name(file).matches(day + "-\\d{3}-.*") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new Refusal("file.cannotWrite", folder, Disk.cause(e));
        }
    }

    /** Exporting the same again is no second sending: a WITHDRAW that counted twice would take back two notices. */
    private static boolean areTheLatest(List<byte[]> contents, List<Path> earlier) {
        int first = earlier.size() - contents.size();
        if (first < 0) {
            return false;
        }
        Annotations annotations =
                new AnnotationsFile(requireNonNull(earlier.get(first).getParent())).read(saidByTheReading -> {});
        return IntStream.range(0, contents.size())
                .allMatch(index -> !annotations.isReturned(Disk.name(earlier.get(first + index)))
                        && Arrays.equals(contents.get(index), Disk.read(earlier.get(first + index))));
    }
}
