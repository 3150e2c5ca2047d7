/** The records that a file offers: what they are called, and their flows in order of time. */
@NullMarked
package org.thalweg.gauges.series;

import org.jspecify.annotations.NullMarked;
