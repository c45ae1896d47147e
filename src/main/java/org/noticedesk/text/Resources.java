package org.noticedesk.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The files that ship inside the jar. */
public final class Resources {
    private Resources() {}

    public static InputStream open(String name) {
        return requireNonNull(Resources.class.getResourceAsStream("/org/noticedesk/" + name), name);
    }

    public static byte[] bytes(String name) {
        try (InputStream in = open(name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String name) {
        return new String(bytes(name), UTF_8);
    }

    public static String version() {
        return requireNonNullElse(Resources.class.getPackage().getImplementationVersion(), "dev");
    }
}
