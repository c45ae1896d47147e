package org.noticedesk.tools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;

/** The minimal programs that the benchmark compares the product with. */
final class Baselines {
    private Baselines() {}

    /** Reads a file and splits each line at "=". */
    static final class Splitter {
        public static void main(String[] arguments) throws IOException {
            long parts = 0;
            for (String line : Files.readAllLines(Path.of(arguments[0]), ISO_8859_1)) {
                parts += line.split("=", -1).length;
            }
            System.out.println(parts);
        }
    }

    @CommandLine.Command(name = "hello", mixinStandardHelpOptions = true)
    static final class Hello implements Runnable {
        @Override
        public void run() {
            System.out.println("Hello");
        }

        public static void main(String[] arguments) {
            System.exit(new CommandLine(new Hello()).execute(arguments));
        }
    }
}
