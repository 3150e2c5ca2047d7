/** Methods: direction rules and stop rules, with the settings that their papers give them. */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.engine.method;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
