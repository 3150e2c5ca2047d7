/** The errors of a fit, and the covariance that follows from them. */
@NullMarked
package org.thalweg.muskingum.uncertainty;

import org.jspecify.annotations.NullMarked;
