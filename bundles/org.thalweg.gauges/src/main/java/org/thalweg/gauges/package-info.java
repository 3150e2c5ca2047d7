/** Files in, named series of flows in time out. It knows no routing. */
@NullMarked
package org.thalweg.gauges;

import org.jspecify.annotations.NullMarked;
