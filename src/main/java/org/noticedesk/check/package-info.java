/** Rules, findings and fixes. */
@NullMarked
package org.noticedesk.check;

import org.jspecify.annotations.NullMarked;
