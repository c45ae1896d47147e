package org.noticedesk.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.noticedesk.Jvm;
import org.noticedesk.exchange.sheet.Table;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.text.Progress;
import org.noticedesk.ui.BareWindow;

/** Times whole processes against minimal programs. It prints figures, and judges only that each process succeeded. */
class ProcessBenchmark {
    private static final int RUNS = 7;
    private static final String JAR = "target/noticedesk.jar";
    private static final Path FOLDER = Path.of("target/benchmark");
    private static final Path INSTALLED = Path.of("/usr/bin/noticedesk");

    private static List<String> check(int notices) throws IOException {
        Path file = Files.write(Files.createDirectories(FOLDER).resolve(notices + ".txt"), Plans.of(notices));
        return desk("check", file.toString());
    }

    private static List<String> baseline(Class<?> main, String libraries, String... arguments) {
        return Stream.concat(
                        Stream.of(
                                Jvm.JAVA,
                                "-cp",
                                "target/test-classes" + File.pathSeparator + libraries,
                                main.getName()),
                        Stream.of(arguments))
                .toList();
    }

    @Test
    void commands() throws Exception {
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("check 10,000", check(10_000));
        commands.put(
                "split 10,000",
                baseline(
                        Baselines.Splitter.class,
                        "",
                        FOLDER.resolve("10000.txt").toString()));
        commands.put("check 1,000", check(1_000));
        commands.put("check 1", check(1));
        commands.put(
                "picocli hello",
                baseline(
                        Baselines.Hello.class,
                        Path.of(picocli.CommandLine.class
                                        .getProtectionDomain()
                                        .getCodeSource()
                                        .getLocation()
                                        .toURI())
                                .toString()));
        Map<String, Double> times = medians(commands);
        compare(times, "check 10,000", "split 10,000", 2.5);
        compare(times, "check 10,000", "check 1,000", 10);
        compare(times, "check 1", "picocli hello", 2);
    }

    @Test
    void importing() throws Exception {
        Path sheet = Files.write(Files.createDirectories(FOLDER).resolve("list.csv"), Plans.list(10_000, "csv"));
        Path workbook = Files.write(FOLDER.resolve("list.xlsx"), Plans.list(10_000, "xlsx"));
        String result = FOLDER.resolve("imported.txt").toString();
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("import CSV", desk("import", sheet.toString(), "-o", result));
        commands.put("import workbook", desk("import", workbook.toString(), "-o", result));
        commands.put("check of the result", desk("check", result));
        Map<String, Double> times = medians(commands);
        compare(times, "import CSV", "check of the result", 2);
        compare(times, "import workbook", "check of the result", 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void importingOurOwnTable(String extension) throws Exception {
        String name = "table." + extension;
        byte[] table = Table.of(NoticeFile.read(Plans.of(10_000)), Progress.UNWATCHED)
                .write(name, Progress.UNWATCHED)
                .bytes();
        Path sheet = Files.write(Files.createDirectories(FOLDER).resolve(name), table);
        String result = FOLDER.resolve("imported.txt").toString();
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("import " + name, desk("import", sheet.toString(), "-o", result));
        commands.put("check of the result", desk("check", result));
        compare(medians(commands), "import " + name, "check of the result", 2);
    }

    @Test
    void records() throws Exception {
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put(
                "records of 1,000 files",
                desk("records", Plans.records(FOLDER.resolve("records"), 10_000).toString()));
        commands.put("check 10,000", check(10_000));
        compare(medians(commands), "records of 1,000 files", "check 10,000", 2);
    }

    @Test
    void checkingFilesOfTheFolder() throws Exception {
        Path folder = Plans.records(FOLDER.resolve("many"), 5_000, 1);
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("records of 5,000 files", desk("records", folder.toString()));
        Stream<String> files = IntStream.range(0, 250)
                .mapToObj(file -> folder.resolve(20 * file + ".txt").toString());
        commands.put(
                "check of 250 of them",
                desk(Stream.concat(Stream.of("check", "--records", folder.toString()), files)
                        .toArray(String[]::new)));
        compare(medians(commands), "check of 250 of them", "records of 5,000 files", 3);
    }

    private static List<String> desk(String... arguments) {
        return Stream.concat(Stream.of(Jvm.JAVA, "-Xmx512m", "-jar", JAR), Stream.of(arguments))
                .toList();
    }

    @Test
    void start() throws Exception {
        Assumptions.assumeTrue(
                System.getenv("DISPLAY") != null
                        || !System.getProperty("os.name").equals("Linux"),
                "The start needs a display");
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put("bare window", baseline(BareWindow.class, JAR));
        commands.put("welcome view", List.of(Jvm.JAVA, "-jar", JAR));
        if (Files.exists(INSTALLED)) {
            commands.put("installed", List.of(INSTALLED.toString()));
        }
        Map<String, Double> times = medians(commands);
        compare(times, "welcome view", "bare window", 1.3);
        if (times.containsKey("installed")) {
            compare(times, "installed", "bare window", 0.8);
        }
    }

    /** Takes the commands in turn, so that a busy moment of the machine hits them alike. The first round warms the caches. */
    private static Map<String, Double> medians(Map<String, List<String>> commands) throws Exception {
        Map<String, List<Double>> times = new HashMap<>();
        for (int run = 0; run <= RUNS; run++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                ProcessBuilder process = new ProcessBuilder(command.getValue())
                        .redirectErrorStream(true)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD);
                process.environment()
                        .put("NOTICEDESK_HOME", FOLDER.resolve("home").toString());
                process.environment().put("NOTICEDESK_EXIT_WHEN_SHOWN", "true");
                long start = System.nanoTime();
                assertThat(process.start().waitFor()).as(command.getKey()).isZero();
                times.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                        .add((System.nanoTime() - start) / 1e6);
            }
        }
        return times.keySet().stream()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> times.get(name).stream()
                                .skip(1)
                                .sorted()
                                .toList()
                                .get(RUNS / 2)));
    }

    private static void compare(Map<String, Double> times, String ours, String other, double most) {
        System.out.printf(
                Locale.ROOT,
                "%s: %.0f ms; %s: %.0f ms; ratio %.2f (aim: at most %s)%n",
                ours,
                times.get(ours),
                other,
                times.get(other),
                times.get(ours) / times.get(other),
                most);
    }
}
