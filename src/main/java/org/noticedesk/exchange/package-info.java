/** What goes in and out: the file for submission, XML, comparisons, follow-up notices and reports. */
@NullMarked
package org.noticedesk.exchange;

import org.jspecify.annotations.NullMarked;
