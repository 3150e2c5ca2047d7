/** What a bundle implements to add a command, or something for {@code thalweg list} to show. */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.cli;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
