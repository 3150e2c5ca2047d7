/** The search directions: steepest descent, conjugate gradients and the kinds of BFGS. */
@NullMarked
package org.thalweg.engine.direction;

import org.jspecify.annotations.NullMarked;
