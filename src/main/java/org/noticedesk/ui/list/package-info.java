/** The file's notices as a list and as a table. */
@NullMarked
package org.noticedesk.ui.list;

import org.jspecify.annotations.NullMarked;
