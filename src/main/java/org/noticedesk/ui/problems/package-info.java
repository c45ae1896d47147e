/** Findings on screen: the list, the message beneath a field, and the previews of fixes. */
@NullMarked
package org.noticedesk.ui.problems;

import org.jspecify.annotations.NullMarked;
