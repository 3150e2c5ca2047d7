/**
 * Nonlinear least squares for a handful of parameters and any number of rows, which curves and
 * reaches are both fitted with. Start at {@link
 * org.thalweg.engine.leastsquares.LevenbergMarquardt}.
 */
@NullMarked
package org.thalweg.engine.leastsquares;

import org.jspecify.annotations.NullMarked;
