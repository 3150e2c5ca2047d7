/** Studies: data, settings and results, saved together in a {@code .thalweg} file. */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.studies;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
