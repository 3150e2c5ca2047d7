/** The columns of numbers that a curve is fitted to, and their reading from a file. */
@NullMarked
package org.thalweg.unconstrained.app.curve.data;

import org.jspecify.annotations.NullMarked;
