package org.noticedesk.records;

import java.util.ArrayList;
import java.util.List;
import org.noticedesk.model.Notice;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.spec.Key;
import org.noticedesk.spec.SectionKind;
import org.noticedesk.syntax.Section;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/**
 * A file of the records.
 *
 * @param doubts what could not be read in it
 */
public record SentFile(Envelope envelope, List<Filing> filings, List<Message> doubts) {
    private static final int MOST_NUMBERS = 10;

    public static SentFile of(String name, NoticeFile file) {
        Envelope envelope = Envelope.of(name, file);
        List<Filing> filings = new ArrayList<>();
        List<Integer> unread = new ArrayList<>();
        for (int index = 0; index < file.size(); index++) {
            Notice notice = file.notice(index);
            Filing filing = Filing.of(envelope, notice, index + 1);
            boolean isOtherService = notice instanceof Notice.Unchecked unchecked && unchecked.isOtherService();
            if (filing != null) {
                filings.add(filing);
            } else if (!isOtherService) {
                unread.add(index + 1);
            }
        }
        return new SentFile(envelope, filings, doubts(envelope, file, unread));
    }

    private static List<Message> doubts(Envelope envelope, NoticeFile file, List<Integer> unread) {
        List<Message> doubts = new ArrayList<>();
        Part head = file.head();
        if (envelope.sender().isEmpty()) {
            doubts.add(Message.of("records.noSender"));
        }
        if (head != null && envelope.sent() == null && head.has(Key.DATE_SENT)) {
            doubts.add(Message.of("records.badDate", Words.quote(head.typed(Key.DATE_SENT))));
        }
        if (!unread.isEmpty()) {
            doubts.add(Message.of(
                    "records.unread",
                    unread.size(),
                    unread.stream().limit(MOST_NUMBERS).toList()));
        }
        long heads = file.tree().nodes().stream()
                .filter(node ->
                        node instanceof Section section && section.name().equals(SectionKind.HEAD.name()))
                .count();
        if (heads > 1) {
            doubts.add(Message.of("records.secondHead"));
        }
        if (file.tailNode() < 0) {
            doubts.add(Message.of("records.noTail"));
        }
        return doubts;
    }

    /** Equal for files of one sender with the same notices. */
    long fingerprint() {
        long sum = envelope.sender().hashCode();
        for (Filing filing : filings) {
            sum += filing.fingerprint;
        }
        return sum;
    }

    String datedFingerprint() {
        return Long.toHexString(fingerprint()) + "/" + envelope.sentText();
    }
}
