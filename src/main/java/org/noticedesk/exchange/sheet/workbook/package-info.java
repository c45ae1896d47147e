/** The first stage of an import: the bytes of a workbook become grids of what its user sees. */
@NullMarked
package org.noticedesk.exchange.sheet.workbook;

import org.jspecify.annotations.NullMarked;
