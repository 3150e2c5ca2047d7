/** Whether the end of a run is a minimum, judged by the curvature there and by values nearby. */
@NullMarked
package org.thalweg.engine.check;

import org.jspecify.annotations.NullMarked;
