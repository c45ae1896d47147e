/** Notices to spreadsheets and back, one notice to a row. */
@NullMarked
package org.noticedesk.exchange.sheet;

import org.jspecify.annotations.NullMarked;
