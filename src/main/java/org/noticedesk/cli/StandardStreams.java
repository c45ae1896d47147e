package org.noticedesk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Standard output and error, in an encoding that has every letter wherever that is possible. */
final class StandardStreams {
    static final boolean IS_WINDOWS = File.separatorChar == '\\';

    /** Java names a Windows console's code page in lower case, and the system's otherwise. */
    private static final Pattern CONSOLE_PAGE = Pattern.compile("(?:cp|ms)(\\d+)");

    private StandardStreams() {}

    static Console console() {
        String system = System.getProperty("native.encoding", "UTF-8");
        String out = encodingOf("stdout", system);
        String err = encodingOf("stderr", system);
        if (IS_WINDOWS) {
            Matcher page = CONSOLE_PAGE.matcher(out.equals(system) ? err : out);
            boolean isSwitched = page.matches() && switchToUtf8(page.group(1));
            out = onWindows(out, system, isSwitched);
            err = onWindows(err, system, isSwitched);
        }
        return new Console(stream(FileDescriptor.out, out), stream(FileDescriptor.err, err));
    }

    /** Java 19 and later give the console's encoding the first name, and earlier ones the second. */
    private static String encodingOf(String stream, String system) {
        return System.getProperty(stream + ".encoding", System.getProperty("sun." + stream + ".encoding", system));
    }

    /** What is redirected claims the system's code page. An encoding that the user has named stays. */
    static String onWindows(String claimed, String system, boolean isSwitched) {
        return claimed.equals(system)
                        || (isSwitched && CONSOLE_PAGE.matcher(claimed).matches())
                ? "UTF-8"
                : claimed;
    }

    /** The code page belongs to the console and outlasts us, so it is put back. */
    private static boolean switchToUtf8(String page) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> setCodePage(page)));
        return setCodePage("65001");
    }

    private static boolean setCodePage(String page) {
        Path chcp = Path.of(requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows"), "System32", "chcp.com");
        try {
            // Only with an inherited stream does it share our console.
            return new ProcessBuilder(chcp.toString(), page)
                            .redirectError(ProcessBuilder.Redirect.INHERIT)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** A console without a locale claims ASCII, in which every accent would be a "?". */
    private static PrintStream stream(FileDescriptor descriptor, String name) {
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : UTF_8;
        return new PrintStream(
                new BufferedOutputStream(new FileOutputStream(descriptor)),
                false,
                charset.equals(StandardCharsets.US_ASCII) ? UTF_8 : charset);
    }
}
