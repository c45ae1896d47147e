package org.noticedesk.exchange;

import java.util.regex.Pattern;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.syntax.Decoded;
import org.noticedesk.text.Progress;

/**
 * A file as read, in either of ITU's forms.
 *
 * @param converted whether it was XML, so that its lines are not those on disk
 */
public record Opened(NoticeFile file, boolean converted) {
    private static final Pattern XML = Pattern.compile("\\s*<(\\?xml|!DOCTYPE|!--|ENOTICE)", Pattern.CASE_INSENSITIVE);

    public static Opened of(byte[] bytes, Progress progress) {
        Decoded decoded = Decoded.of(bytes);
        if (!decoded.text().startsWith("<HEAD>") && XML.matcher(decoded.text()).lookingAt()) {
            return new Opened(XmlReader.read(decoded.text()), true);
        }
        return new Opened(NoticeFile.read(decoded, progress), false);
    }
}
