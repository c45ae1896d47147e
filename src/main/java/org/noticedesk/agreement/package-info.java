/** Whether a change needs agreement, and which known stations it affects. No finding rests on it. */
@NullMarked
package org.noticedesk.agreement;

import org.jspecify.annotations.NullMarked;
