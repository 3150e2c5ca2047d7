/** Timings of curve fitting. */
@NullMarked
package org.thalweg.benchmarks.curves;

import org.jspecify.annotations.NullMarked;
