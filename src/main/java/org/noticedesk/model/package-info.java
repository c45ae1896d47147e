/** The domain, as typed views over the tree. Within a HEAD, NOTICE or TAIL, lines count from 0 at its first line. */
@NullMarked
package org.noticedesk.model;

import org.jspecify.annotations.NullMarked;
