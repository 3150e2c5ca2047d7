/** The function as a run sees it: counted, kept within its bounds, and cut along a line. */
@NullMarked
package org.thalweg.engine.evaluation;

import org.jspecify.annotations.NullMarked;
