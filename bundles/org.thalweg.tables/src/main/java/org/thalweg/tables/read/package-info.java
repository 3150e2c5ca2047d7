/**
 * Reads workbooks and delimited text into sheets of cells, whatever the file is called: {@link
 * org.thalweg.tables.read.TableFile} is the way in.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.tables.read;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
