/** The extension point for files of flow data that are no plain table. */
@Export
@Version("1.0.0")
@NullMarked
package org.thalweg.muskingum.app.formats;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
