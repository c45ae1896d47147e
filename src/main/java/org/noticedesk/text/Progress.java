package org.noticedesk.text;

/** Hears how far a long job is, and stops it by throwing {@link CancellationException}. */
@FunctionalInterface
public interface Progress {
    Progress UNWATCHED = (done, total) -> {};

    void step(long done, long total);
}
