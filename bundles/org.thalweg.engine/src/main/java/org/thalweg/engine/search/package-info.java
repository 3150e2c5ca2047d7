/** Line searches: how far to go along a direction. */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.engine.search;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
