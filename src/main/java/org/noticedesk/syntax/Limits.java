package org.noticedesk.syntax;

/** What is read at most. A whole Plan is a fifth of the size. */
public final class Limits {
    public static final int FILE_MEGABYTES = 64;
    public static final int FILE_BYTES = FILE_MEGABYTES * 1024 * 1024;
    public static final int LINE_KILOBYTES = 64;
    public static final int LINE_LENGTH = LINE_KILOBYTES * 1024;
    public static final int NESTING = 16;

    private Limits() {}
}
