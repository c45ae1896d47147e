/** The jobs that a user starts from a menu, each with its dialog. */
@NullMarked
package org.noticedesk.ui.task;

import org.jspecify.annotations.NullMarked;
