/** What observed flows show without a model: volumes, lags and floods. */
@NullMarked
package org.thalweg.muskingum.hydrograph;

import org.jspecify.annotations.NullMarked;
