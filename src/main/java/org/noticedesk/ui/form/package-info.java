/** The wizard: its pages, fields and grids. It holds no rule; all come from the specification and the findings. */
@NullMarked
package org.noticedesk.ui.form;

import org.jspecify.annotations.NullMarked;
