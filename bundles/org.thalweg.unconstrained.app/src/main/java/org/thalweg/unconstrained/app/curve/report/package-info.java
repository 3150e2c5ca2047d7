/** A fitted curve in every form. */
@NullMarked
package org.thalweg.unconstrained.app.curve.report;

import org.jspecify.annotations.NullMarked;
