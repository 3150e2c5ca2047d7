/** Plots described as data, and drawn in one look for the window, PNG and SVG alike. */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.charts;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
