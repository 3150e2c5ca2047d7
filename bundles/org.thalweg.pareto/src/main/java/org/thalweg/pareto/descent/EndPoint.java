package org.thalweg.pareto.descent;

import org.thalweg.pareto.Point;

/** Where a descent stopped, and whether that was for want of anything to gain. */
public record EndPoint(Point point, boolean converged) {}
