/**
 * The few ideas that every part of Thalweg shares: extensions and their lookup, progress with
 * cancellation, warnings, and the refusal of bad input.
 */
@Export
@Version("1.1.0")
@NullMarked
package org.thalweg.engine.core;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
