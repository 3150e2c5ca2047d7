/** The built-in formats that need a parser of their own. */
@NullMarked
package org.thalweg.gauges.formats;

import org.jspecify.annotations.NullMarked;
