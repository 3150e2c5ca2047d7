/** Muskingum flood routing: storage laws, time-stepping schemes and the objectives of a fit. */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.muskingum;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
