/** The command line. It needs no display. */
@NullMarked
package org.noticedesk.cli;

import org.jspecify.annotations.NullMarked;
