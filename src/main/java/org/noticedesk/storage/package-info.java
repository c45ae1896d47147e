/** Files on disk: reading, safe saving, recovery copies and settings. */
@NullMarked
package org.noticedesk.storage;

import org.jspecify.annotations.NullMarked;
