/** A river network: its graph, the sweep that routes it, and that sweep's adjoint. */
@NullMarked
package org.thalweg.network;

import org.jspecify.annotations.NullMarked;
