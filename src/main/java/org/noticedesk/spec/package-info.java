/** The guideline's tables as data. Forms, checks, export order, spreadsheet columns and docs all come from here. */
@NullMarked
package org.noticedesk.spec;

import org.jspecify.annotations.NullMarked;
