/** Minimises smooth functions of many variables. Start at {@link org.thalweg.engine.Minimiser}. */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.engine;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
