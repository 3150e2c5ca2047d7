/** Finds the tables of a sheet, whatever stands around them, and reads their columns as series. */
@NullMarked
package org.thalweg.gauges.layout;

import org.jspecify.annotations.NullMarked;
