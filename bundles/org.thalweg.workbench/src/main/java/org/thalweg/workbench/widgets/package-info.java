/** The parts that editors are built from, so that they all look and behave alike. */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.workbench.widgets;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
