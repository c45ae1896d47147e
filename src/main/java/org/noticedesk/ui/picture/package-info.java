/** The live pictures: antenna patterns, the plan of the towers, and the map. */
@NullMarked
package org.noticedesk.ui.picture;

import org.jspecify.annotations.NullMarked;
