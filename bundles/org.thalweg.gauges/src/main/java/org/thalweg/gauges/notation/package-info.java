/** How people write words and numbers: one piece of text at a time. */
@NullMarked
package org.thalweg.gauges.notation;

import org.jspecify.annotations.NullMarked;
