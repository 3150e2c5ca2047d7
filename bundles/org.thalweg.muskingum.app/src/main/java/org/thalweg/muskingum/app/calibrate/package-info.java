/** The use case of calibration: its command, its outcome and its reports. */
@NullMarked
package org.thalweg.muskingum.app.calibrate;

import org.jspecify.annotations.NullMarked;
