/** Brings any number of gauges to one unit and the same times. */
@NullMarked
package org.thalweg.gauges.join;

import org.jspecify.annotations.NullMarked;
