/** From files to a table and its flows, and from those to a basin that can be routed. */
@NullMarked
package org.thalweg.network.app.input;

import org.jspecify.annotations.NullMarked;
