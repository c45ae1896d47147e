/** The file as text, editable, in step with the forms. */
@NullMarked
package org.noticedesk.ui.source;

import org.jspecify.annotations.NullMarked;
