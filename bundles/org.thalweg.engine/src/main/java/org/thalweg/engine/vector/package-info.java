/** Arithmetic on vectors, in an order that is the same on every machine. */
@NullMarked
package org.thalweg.engine.vector;

import org.jspecify.annotations.NullMarked;
