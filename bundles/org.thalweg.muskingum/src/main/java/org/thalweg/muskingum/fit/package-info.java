/** Calibration: the objectives of a fit, the search for its optimum, and its uncertainty. */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.muskingum.fit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
