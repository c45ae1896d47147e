/** Small parts that every pane of the window uses. */
@NullMarked
package org.noticedesk.ui.kit;

import org.jspecify.annotations.NullMarked;
