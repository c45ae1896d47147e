/** The window. */
@NullMarked
package org.noticedesk.ui;

import org.jspecify.annotations.NullMarked;
