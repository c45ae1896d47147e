/** Messages as data, and the languages they are shown in. */
@NullMarked
package org.noticedesk.text;

import org.jspecify.annotations.NullMarked;
