package org.noticedesk;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts another Java process. */
public final class Jvm {
    public static final String JAVA = tool("java");

    private Jvm() {}

    public static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    public static ProcessBuilder command(List<String> options, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA, "-cp", System.getProperty("java.class.path")));
        command.addAll(options);
        command.add(main.getName());
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    /** A pipe's own readAllBytes asks for its position, which fails under Wine. */
    public static byte[] read(InputStream pipe) throws IOException {
        return new BufferedInputStream(pipe).readAllBytes();
    }
}
