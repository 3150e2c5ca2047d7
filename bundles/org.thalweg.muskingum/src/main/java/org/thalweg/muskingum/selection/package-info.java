/** The choice among laws and kinds of lateral flow. */
@NullMarked
package org.thalweg.muskingum.selection;

import org.jspecify.annotations.NullMarked;
