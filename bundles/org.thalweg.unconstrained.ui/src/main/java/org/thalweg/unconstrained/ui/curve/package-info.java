/** The editor that fits a typed curve to a table. */
@NullMarked
package org.thalweg.unconstrained.ui.curve;

import org.jspecify.annotations.NullMarked;
