/** Fitting a typed curve to a table: the command and the study. */
@NullMarked
package org.thalweg.unconstrained.app.curve;

import org.jspecify.annotations.NullMarked;
