package org.noticedesk.storage;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What Windows makes of a file's name. */
public final class FileNames {
    static final boolean IS_WINDOWS = File.separatorChar == '\\';

    /** A device whatever follows its point: aux.txt is no file. */
    private static final Pattern DEVICE = Pattern.compile("(?i)(CON|PRN|AUX|NUL|(COM|LPT)[1-9¹²³]) *(\\..*)?");

    private FileNames() {}

    static boolean isDevice(String name) {
        return DEVICE.matcher(name).matches();
    }

    /** Where output is sent that nobody wants. */
    static boolean isSink(Path path) {
        return IS_WINDOWS && path.toString().equalsIgnoreCase("NUL");
    }

    /** A name that every system can store, since a folder may be shared with any. */
    public static String portable(String name) {
        String plain = name.replaceAll("[<>:\"/\\\\|?*\\p{Cntrl}]", "_").replaceFirst("[. ]+$", "");
        return isDevice(plain) ? "_" + plain : plain;
    }
}
