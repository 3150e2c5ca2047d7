/**
 * A result in every form that a user may ask for, so that a command and an editor hand on the same
 * thing.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.reports;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
