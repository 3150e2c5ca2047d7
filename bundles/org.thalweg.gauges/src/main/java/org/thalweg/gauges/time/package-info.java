/** Dates and times as they are written, and the clocks that they keep. */
@NullMarked
package org.thalweg.gauges.time;

import org.jspecify.annotations.NullMarked;
