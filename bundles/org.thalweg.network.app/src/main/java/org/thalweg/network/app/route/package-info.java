/** Routing a network, and the result that a calibration shares with it. */
@NullMarked
package org.thalweg.network.app.route;

import org.jspecify.annotations.NullMarked;
