/** Timings of river networks. */
@NullMarked
package org.thalweg.benchmarks.network;

import org.jspecify.annotations.NullMarked;
