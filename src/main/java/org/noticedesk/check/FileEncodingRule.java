package org.noticedesk.check;

import java.nio.charset.Charset;
import java.util.Set;
import org.noticedesk.model.Field;
import org.noticedesk.model.NoticeFile;
import org.noticedesk.model.Part;
import org.noticedesk.model.Spot;
import org.noticedesk.spec.Codes;
import org.noticedesk.spec.Key;
import org.noticedesk.syntax.Decoded;
import org.noticedesk.syntax.Edit;
import org.noticedesk.syntax.Encoding;
import org.noticedesk.syntax.Tree;
import org.noticedesk.text.Message;
import org.noticedesk.text.Words;

/**
 * The file is stored in ISO-8859-1, and declares no other character set. Both are mended once every letter
 * fits.
 */
final class FileEncodingRule {
    private FileEncodingRule() {}

    static void check(NoticeFile file, boolean needsUnicode, Findings out) {
        Tree tree = file.tree();
        if (tree.encoding() != Encoding.SINGLE_BYTE) {
            Finding finding = Finding.at(
                    Rule.FILE_ENCODING,
                    1,
                    (String) null,
                    needsUnicode ? "finding.encodingBlocked" : "finding.encoding",
                    tree.encodingLabel());
            out.add(
                    needsUnicode
                            ? finding
                            : finding.offering(
                                    Fix.suggest("fix.recode", new Edit.Recode()).certain()));
        }
        Part head = file.head();
        Field declaration = head == null ? null : head.field(Key.CHAR_SET);
        if (declaration != null
                && !declaration.typed().isEmpty()
                && !declaration.typed().equals(Codes.CHAR_SET)) {
            out.enter(Spot.HEAD, tree.startOf(file.headNode()));
            out.add(otherDeclaration(tree, declaration, needsUnicode));
        }
    }

    private static Finding otherDeclaration(Tree tree, Field declaration, boolean needsUnicode) {
        String typed = Words.quote(declaration.typed());
        if (needsUnicode) {
            return ValueRule.invalid(declaration, Message.of("finding.declarationBlocked", typed));
        }
        Charset declared = Decoded.charsetCalled(declaration.typed());
        boolean readAsWestern = tree.encoding() == Encoding.SINGLE_BYTE && tree.namedCharset() == null;
        boolean declaresWestern = declared != null
                && Set.of("ISO-8859-1", "windows-1252", "UTF-8", "US-ASCII").contains(declared.name());
        // The declaration may be the only sign left that these letters were misread.
        if (readAsWestern
                && !declaresWestern
                && tree.text().chars().anyMatch(letter -> letter >= 0x80 && Character.isLetter(letter))) {
            return ValueRule.invalid(declaration, Message.of("finding.declarationUnknown", typed))
                    .offering(Fix.use(declaration.offset(), Codes.CHAR_SET));
        }
        return ValueSpellingRule.respelt(
                declaration, Message.of("value.spelling", typed, Codes.CHAR_SET), Codes.CHAR_SET);
    }

    /** Whether a letter remains that ISO-8859-1 cannot hold. */
    static boolean needsUnicode(Findings findings) {
        return CharacterRule.remainsIn(findings);
    }
}
