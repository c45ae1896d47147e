/** The open file: its history, its place on disk, and what the user is looking at. */
@NullMarked
package org.noticedesk.ui.document;

import org.jspecify.annotations.NullMarked;
