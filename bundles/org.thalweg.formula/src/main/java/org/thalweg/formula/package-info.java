/**
 * Functions that a user types, with gradients that are exact to rounding. Start at {@link
 * org.thalweg.formula.Formula}.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.formula;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
