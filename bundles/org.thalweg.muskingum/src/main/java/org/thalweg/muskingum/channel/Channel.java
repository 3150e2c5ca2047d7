package org.thalweg.muskingum.channel;

import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.Figures;
import org.thalweg.muskingum.LinearReach;

/**
 * A prismatic channel, in metres and seconds.
 *
 * @param slope of the bed, as fall over length
 * @param roughness Manning's n of the main channel. Flood plains keep their ratio to it
 */
public record Channel(double lengthMetres, double slope, double roughness, Section section) {
  static final double GRAVITY = 9.80665;

  /** Stands for a dry bed, where celerity has no value. Below it q is taken as this. */
  static final double LEAST_Q = 0x1p-20;

  /**
   * A steady flow at normal depth, in metres and seconds.
   *
   * @param celerity of a flood wave, dQ/dA
   * @param diffusionLength Q/(B·S·c): in a cell of this length, x is 0
   */
  public record NormalFlow(
      double depth,
      double area,
      double topWidth,
      double velocity,
      double celerity,
      double diffusionLength) {
    /** Returns the Froude number. */
    public double froude() {
      return velocity / Math.sqrt(GRAVITY * area / topWidth);
    }
  }

  /** Refuses what is no channel. */
  public Channel {
    if (!(lengthMetres >= 1 && lengthMetres <= 1e7)) {
      throw new BadInputException(
          "The length is %s m. Give the reach's length along the channel, from 1 m to 10,000 km."
              .formatted(Figures.of(lengthMetres)));
    }
    if (!(slope >= 1e-8 && slope < 1)) {
      throw new BadInputException(
          ("The slope is %s. Give the bed's fall over its length, above 0 and below 1, such as 0.0005."
                  + "%s")
              .formatted(
                  Figures.of(slope),
                  slope < 1
                      ? " A level reach has no normal flow: route it by a storage law."
                      : ""));
    }
    if (!(roughness >= 1e-5 && roughness <= 5)) {
      throw new BadInputException(
          "The roughness is %s. Give Manning's n, such as 0.035%s."
              .formatted(
                  Figures.of(roughness), roughness > 5 ? ", which is 1 over Strickler's k" : ""));
    }
  }

  /** Returns the channel at a steady flow in m³/s. */
  public NormalFlow at(double flow) {
    double resistance = roughness / Math.sqrt(slope);
    double q = Math.max(LEAST_Q, flow * resistance);
    Section.Wetted water = section.at(q);
    double celerity = 1 / (resistance * water.areaSlope());
    return new NormalFlow(
        water.depth(),
        water.area(),
        water.topWidth(),
        q / resistance / water.area(),
        celerity,
        q / resistance / (water.topWidth() * slope * celerity));
  }

  /** Returns Cunge's K and x at a flow in m³/s, for so many cells. x may be negative. */
  public LinearReach equivalent(double flow, int cells) {
    NormalFlow normal = at(flow);
    return new LinearReach(
        lengthMetres / normal.celerity() / 3600,
        (1 - normal.diffusionLength() * cells / lengthMetres) / 2,
        cells);
  }

  public Channel withRoughness(double other) {
    return new Channel(lengthMetres, slope, other, section);
  }
}
