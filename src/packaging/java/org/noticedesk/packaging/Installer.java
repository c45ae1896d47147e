package org.noticedesk.packaging;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Builds the self-contained application with jpackage, and on Linux a .deb. Usage: VERSION [FOLDER [portable]] */
public final class Installer {
    private static final String SYSTEM = System.getProperty("os.name");
    private static final boolean IS_WINDOWS = SYSTEM.startsWith("Windows");
    private static final String MODULES =
            "java.base,java.desktop,java.logging,java.xml,jdk.charsets,jdk.localedata,jdk.unsupported";
    private static final String ARCHIVE = "-XX:SharedArchiveFile=$APPDIR/noticedesk.jsa -Xlog:disable";
    private static final String OPTIONS = ARCHIVE + " -XX:TieredStopAtLevel=1";

    private final Path out;
    private final Path input;

    private Installer(Path out) {
        this.out = out;
        this.input = out.resolve("input");
    }

    public static void main(String[] arguments) throws Exception {
        new Installer(Path.of(arguments.length > 1 ? arguments[1] : "target/installer"))
                .build(arguments[0], arguments.length > 2);
    }

    /** A portable folder gets no class archive, which would hold only here. It makes its own where it is started. */
    private void build(String version, boolean isPortable) throws Exception {
        clear();
        listClasses(Files.copy(
                Path.of("target/noticedesk.jar"), Files.createDirectories(input).resolve("noticedesk.jar")));
        // With its own launchers in the runtime, the installed application can make its class archive.
        List<String> common = List.of(
                tool("jpackage"),
                "--name",
                "noticedesk",
                "--app-version",
                version,
                "--vendor",
                "The Notice Desk authors",
                "--description",
                "Editor for ITU LF/MF broadcasting notices",
                "--dest",
                out.toString(),
                "--input",
                input.toString(),
                "--main-jar",
                "noticedesk.jar",
                "--icon",
                icon().toString(),
                "--add-modules",
                MODULES,
                "--jlink-options",
                "--strip-debug --no-man-pages --no-header-files --include-locales=en,fr,es",
                "--java-options",
                OPTIONS + (IS_WINDOWS ? " -Dnoticedesk.windowed=true" : ""));
        List<String> image = new ArrayList<>(List.of("--type", "app-image"));
        image.addAll(launcher(
                "noticedesk-prepare",
                "java-options=" + ARCHIVE + " -Xshare:dump -XX:SharedClassListFile=$APPDIR/classes.txt"));
        if (IS_WINDOWS) {
            image.addAll(launcher("noticedesk-cli", "java-options=" + OPTIONS + "\nwin-console=true"));
        }
        run(common, image);
        Path launchers = out.resolve(
                IS_WINDOWS
                        ? "noticedesk"
                        : SYSTEM.startsWith("Mac") ? "noticedesk.app/Contents/MacOS" : "noticedesk/bin");
        for (String name :
                IS_WINDOWS ? List.of("noticedesk", "noticedesk-cli", "noticedesk-prepare") : List.<String>of()) {
            speakUtf8(launchers.resolve(name + ".exe"));
        }
        if (!isPortable) {
            run(List.of(launchers.resolve("noticedesk-prepare").toAbsolutePath().toString()), List.of());
        }
        if (SYSTEM.equals("Linux")) {
            Files.copy(Path.of("src/packaging/noticedesk.sh"), input.resolve("noticedesk.sh"));
            run(
                    common,
                    List.of(
                            "--type",
                            "deb",
                            "--linux-package-deps",
                            "libgtk-3-0",
                            "--linux-shortcut",
                            "--linux-menu-group",
                            "Office",
                            "--linux-deb-maintainer",
                            "notices@example.org",
                            "--license-file",
                            "LICENSE",
                            "--resource-dir",
                            "src/packaging"));
        }
        System.out.println("See " + out);
    }

    /** Notes which classes a check and a start load. Without a display the list serves the commands only. */
    private void listClasses(Path jar) throws Exception {
        Set<String> classes = new LinkedHashSet<>();
        for (List<String> use : List.of(List.<String>of(), List.of("check", "samples/t04-augmented.txt"))) {
            Path list = out.resolve("loaded.txt");
            ProcessBuilder training = new ProcessBuilder(Stream.concat(
                            Stream.of(
                                    tool("java"),
                                    "-Xshare:off",
                                    "-XX:DumpLoadedClassList=" + list,
                                    "-jar",
                                    jar.toString()),
                            use.stream())
                    .toList());
            training.environment()
                    .putAll(Map.of(
                            "NOTICEDESK_EXIT_WHEN_SHOWN",
                            "true",
                            "NOTICEDESK_HOME",
                            out.resolve("home").toString()));
            if (training.inheritIO().start().waitFor() != 0) {
                System.out.println(
                        "The window could not be opened, so its start will not be sped up. Build with a display, or under xvfb-run.");
            }
            // Ids count within one run, and only classes of other loaders need them.
            Files.readAllLines(list).stream()
                    .filter(line -> !line.contains(" source: "))
                    .map(line -> line.replaceFirst(" id: \\d+$", ""))
                    .forEach(classes::add);
        }
        Files.write(input.resolve("classes.txt"), classes);
    }

    private List<String> launcher(String name, String properties) throws IOException {
        return List.of("--add-launcher", name + "=" + Files.writeString(out.resolve(name + ".properties"), properties));
    }

    /** Java 17 finds itself and its arguments by the code page, so only UTF-8 lets it run under any folder's name. */
    private static void speakUtf8(Path launcher) throws IOException {
        String program = Files.readString(launcher, ISO_8859_1);
        String ours = Files.readString(Path.of("src/packaging/windows/launcher.manifest"))
                .strip();
        int start = program.indexOf("<assembly ");
        int end = program.indexOf("</assembly>") + "</assembly>".length();
        if (start < 0 || end - start < ours.length()) {
            throw new IOException(launcher + " has no room for our manifest");
        }
        launcher.toFile().setWritable(true);
        // At the same length, no address in the program moves.
        Files.writeString(
                launcher,
                program.substring(0, start) + ours + " ".repeat(end - start - ours.length()) + program.substring(end),
                ISO_8859_1);
    }

    /** Windows and macOS each want the same PNG behind a short header. */
    private Path icon() throws IOException {
        byte[] png = Files.readAllBytes(Path.of("src/main/resources/org/noticedesk/ui/icon.png"));
        ByteBuffer icon = ByteBuffer.allocate(png.length + 22);
        String extension = IS_WINDOWS ? "ico" : SYSTEM.startsWith("Mac") ? "icns" : "png";
        if (extension.equals("ico")) {
            icon.order(ByteOrder.LITTLE_ENDIAN)
                    .put(HexFormat.of().parseHex("0000010001008080000001002000"))
                    .putInt(png.length)
                    .putInt(22);
        } else if (extension.equals("icns")) {
            icon.put("icns".getBytes(UTF_8))
                    .putInt(png.length + 16)
                    .put("ic07".getBytes(UTF_8))
                    .putInt(png.length + 8);
        }
        return Files.write(
                out.resolve("noticedesk." + extension),
                Arrays.copyOf(icon.put(png).array(), icon.position()));
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private void clear() throws IOException {
        try (Stream<Path> old = Files.walk(Files.createDirectories(out))) {
            for (Path path : old.sorted(Comparator.reverseOrder()).toList()) {
                // Windows deletes nothing that is read-only, as launchers and archives are.
                path.toFile().setWritable(true);
                Files.delete(path);
            }
        }
    }

    private static void run(List<String> command, List<String> more) throws Exception {
        if (new ProcessBuilder(Stream.concat(command.stream(), more.stream()).toList())
                        .inheritIO()
                        .start()
                        .waitFor()
                != 0) {
            throw new IOException(command.get(0) + " failed");
        }
    }
}
