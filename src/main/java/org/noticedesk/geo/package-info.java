/** ITU's areas and their borders. Knows no notice. */
@NullMarked
package org.noticedesk.geo;

import org.jspecify.annotations.NullMarked;
