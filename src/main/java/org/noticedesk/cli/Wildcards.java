package org.noticedesk.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.noticedesk.storage.Disk;

/** Windows leaves *.txt to each program, and the installed launcher passes it on as it is. */
final class Wildcards {
    private Wildcards() {}

    /** A pattern that matches nothing stays, and is then refused by its name. */
    static List<String> expanded(List<String> words) {
        List<String> all = new ArrayList<>();
        String before = "";
        for (String word : words) {
            boolean isOutput = before.equals(Arguments.OUTPUT) || before.equals("--output");
            boolean isPattern = !isOutput && !word.startsWith("-") && (word.contains("*") || word.contains("?"));
            List<String> matches = isPattern ? matches(word) : List.of();
            all.addAll(matches.isEmpty() ? List.of(word) : matches);
            before = word;
        }
        return all;
    }

    private static List<String> matches(String word) {
        int end = Math.max(word.lastIndexOf('/'), Math.max(word.lastIndexOf('\\'), word.lastIndexOf(':'))) + 1;
        String folder = word.substring(0, end);
        String regex =
                Pattern.quote(word.substring(end)).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
        Pattern name = Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.filter(Files::isRegularFile)
                    .map(Disk::name)
                    .filter(name.asMatchPredicate())
                    .sorted()
                    .map(found -> folder + found)
                    .toList();
        } catch (IOException | InvalidPathException e) {
            return List.of();
        }
    }
}
