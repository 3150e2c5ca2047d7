/**
 * How an editor joins the window. Register an {@link org.thalweg.workbench.EditorKind} as a
 * service; the window then sees to opening, saving, undo, export, jobs and recovery.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.workbench;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
