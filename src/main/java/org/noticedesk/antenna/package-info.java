/** The mathematics of tower arrays, after 47 CFR 73.150, 73.152 and 73.160. Angles are degrees, fields mV/m at 1 km. */
@NullMarked
package org.noticedesk.antenna;

import org.jspecify.annotations.NullMarked;
