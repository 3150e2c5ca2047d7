/** The kinds of reach in a network, each with its routing and the adjoint of that routing. */
@NullMarked
package org.thalweg.network.reach;

import org.jspecify.annotations.NullMarked;
