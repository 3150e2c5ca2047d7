/** Calibrating a network. */
@NullMarked
package org.thalweg.network.app.calibrate;

import org.jspecify.annotations.NullMarked;
