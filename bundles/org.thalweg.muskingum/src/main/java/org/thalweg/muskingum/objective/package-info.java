/** The built-in objectives of a fit. */
@NullMarked
package org.thalweg.muskingum.objective;

import org.jspecify.annotations.NullMarked;
