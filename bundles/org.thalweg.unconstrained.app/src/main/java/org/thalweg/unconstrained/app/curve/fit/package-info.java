/** The fit of a curve: its residuals, the search for a start, its uncertainty and its checks. */
@NullMarked
package org.thalweg.unconstrained.app.curve.fit;

import org.jspecify.annotations.NullMarked;
