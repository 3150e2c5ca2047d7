/**
 * Tables and sheets, written as workbooks or CSV. Text stays text, and a file is written whole or
 * not at all.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.tables.write;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
