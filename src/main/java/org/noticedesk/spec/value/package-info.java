/** The kinds of value, each with its limits and the spellings that people use for it. */
@NullMarked
package org.noticedesk.spec.value;

import org.jspecify.annotations.NullMarked;
