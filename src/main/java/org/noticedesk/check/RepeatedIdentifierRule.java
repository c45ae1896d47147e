package org.noticedesk.check;

import org.noticedesk.spec.Codes;
import org.noticedesk.spec.NoticeType;

/** An identifier is unique within a Plan or the Register. */
final class RepeatedIdentifierRule implements FileRule {
    @Override
    public void check(int index, Summary summary, Clashes out) {
        Claim identifier = summary.claims().identity().identifier();
        int earlier = out.claim(identifier, index);
        if (earlier < 0) {
            return;
        }
        Summary other = out.summary(earlier);
        out.add(
                index,
                isRenameAndModify(summary, other) || isRenameAndModify(other, summary)
                        ? identifier.finding(
                                Rule.IDENTIFIER_GIVEN_AND_MODIFIED, "finding.identifierAndModify", earlier + 1)
                        : identifier.finding(Rule.REPEATED_IDENTIFIER, "finding.repeatedIdentifier", earlier + 1));
    }

    private static boolean isRenameAndModify(Summary one, Summary other) {
        return one.type().equals(NoticeType.TB6.name()) && other.action().equals(Codes.MODIFY);
    }
}
