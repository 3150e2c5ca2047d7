/**
 * The warnings about flows, routings and fits. They state facts, and leave remedies to be tried.
 */
@NullMarked
package org.thalweg.muskingum.checks;

import org.jspecify.annotations.NullMarked;
