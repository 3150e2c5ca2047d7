/** Units of flow and of time. */
@NullMarked
package org.thalweg.gauges.units;

import org.jspecify.annotations.NullMarked;
