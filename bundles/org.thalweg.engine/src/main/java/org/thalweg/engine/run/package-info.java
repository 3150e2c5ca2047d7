/** One minimisation from start to result: its loop, its stop tests and its memory. */
@NullMarked
package org.thalweg.engine.run;

import org.jspecify.annotations.NullMarked;
