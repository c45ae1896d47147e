/** Bytes to an immutable tree of sections and lines, and back. Knows no ITU key. */
@NullMarked
package org.noticedesk.syntax;

import org.jspecify.annotations.NullMarked;
