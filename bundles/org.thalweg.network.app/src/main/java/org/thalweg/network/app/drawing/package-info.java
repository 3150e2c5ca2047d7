/** Where a network's points go in a drawing. */
@NullMarked
package org.thalweg.network.app.drawing;

import org.jspecify.annotations.NullMarked;
