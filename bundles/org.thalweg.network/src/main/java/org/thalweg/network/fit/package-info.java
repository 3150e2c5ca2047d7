/** Calibration of every reach of a network at once. */
@NullMarked
package org.thalweg.network.fit;

import org.jspecify.annotations.NullMarked;
