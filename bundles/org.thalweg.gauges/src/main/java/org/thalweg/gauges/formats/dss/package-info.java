/** Reads the time series of HEC-DSS files, versions 6 and 7, with no native code. */
@NullMarked
package org.thalweg.gauges.formats.dss;

import org.jspecify.annotations.NullMarked;
