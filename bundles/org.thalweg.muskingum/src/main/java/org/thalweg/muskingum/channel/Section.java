package org.thalweg.muskingum.channel;

/**
 * The shape of a channel, in metres. It is described against q = Q·n/√S, the conveyance times the
 * main channel's roughness, so that one description serves every slope and roughness.
 */
public sealed interface Section permits Trapezoid, SurveyedSection {
  /**
   * The water in a section at normal depth.
   *
   * @param areaSlope dA/dq, which sets the celerity
   */
  record Wetted(double depth, double area, double topWidth, double areaSlope) {}

  /** Returns the water that carries a positive q. */
  Wetted at(double q);

  /** Returns the greatest depth that the shape was given for. */
  double fullDepth();

  /** Returns the stations and the heights above the lowest point of a line to draw, this deep. */
  double[][] outline(double depth);
}
