/** The entry point, which chooses between the two front ends. */
@NullMarked
package org.noticedesk;

import org.jspecify.annotations.NullMarked;
