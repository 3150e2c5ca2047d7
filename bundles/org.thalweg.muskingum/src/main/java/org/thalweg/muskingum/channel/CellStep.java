package org.thalweg.muskingum.channel;

import static org.thalweg.muskingum.channel.SectionTable.slope;
import static org.thalweg.muskingum.channel.SectionTable.value;

/**
 * One time step of one cell, and its exact derivatives. For one thread.
 *
 * <p>The cell stores k·(J + O) + e·(O − J), with e = Q/(2·B·S·c²). Cunge takes k = Δx/2c, at one
 * flow. Todini takes k = Δx/2v at Q = (J + O)/2, so that the prism is the water at normal depth;
 * his corrected C and D are this storage in other letters. The trapezoid rule then leaves one
 * unknown in storage + h·O = total, where h is half the step. It is solved twice, from the guess O
 * + ΔJ.
 *
 * <p>Three departures from Todini (2007), none of which acts in his cases. The guess is at least
 * O/2. The outflow stops at zero while a dry cell fills, and the cell keeps the water. And while
 * flood plains fill, where c is below v and his passes would diverge, the term g·(O − guess) makes
 * them Newton's.
 *
 * <p>Roughness n and an enlargement λ of the section only stretch its table: q goes as n/λ^(8/3), k
 * as n/λ^(2/3), and e as n·λ^(1/3). Their derivatives are by ln n and ln λ.
 */
final class CellStep {
  private final ChannelLaw law;
  private final SectionTable table;
  private final double cellMetres;
  private final boolean constant;
  private final boolean compound;

  /** Turns J + O into q. */
  private double toQ;

  private double prismScale;
  private double wedgeScale;

  // At the last flow that was looked up: k, e and g, their slopes by ln q, and d ln q / d(J + O).
  private double k;
  private double e;
  private double g;
  private double kSlope;
  private double eSlope;
  private double gSlope;
  private double perFlow;

  // The derivatives of the last result.
  double byInflow;
  double byOutflow;
  double byTotal;
  double byRoughness;
  double byEnlargement;

  CellStep(ChannelLaw law, int cells) {
    this.law = law;
    table = new SectionTable(law.channel().section());
    cellMetres = law.channel().lengthMetres() / cells;
    constant = law.form() == ChannelLaw.Form.CUNGE;
    compound = !constant && law.channel().section() instanceof SurveyedSection;
  }

  void reset(double roughness, double enlargement) {
    double bedSlope = law.channel().slope();
    double resistance = roughness / Math.sqrt(bedSlope);
    double root = Math.cbrt(enlargement);
    toQ = law.flowUnit() * resistance / Math.pow(root, 8) / 2;
    prismScale = resistance / (root * root) * cellMetres / 2 / 3600;
    wedgeScale = resistance * root / bedSlope / 2 / 3600;
    if (constant) {
      lookUp(2 * law.referenceFlow(), SectionTable.AREA_SLOPE);
      perFlow = 0;
    }
  }

  private static double inRange(double q) {
    return q > Channel.LEAST_Q
        ? q < SectionTable.GREATEST_Q ? q : SectionTable.GREATEST_Q
        : Channel.LEAST_Q;
  }

  private void lookUp(double flows, int prism) {
    double q = inRange(toQ * flows);
    double[] cubics = table.octave(q);
    int piece = SectionTable.piece(q);
    double offset = SectionTable.offset(q);
    double moving = q == toQ * flows ? q : 0;
    k = prismScale * value(cubics, piece + prism, offset);
    e = wedgeScale * value(cubics, piece + SectionTable.WEDGE, offset);
    kSlope = prismScale * moving * slope(cubics, piece + prism, offset);
    eSlope = wedgeScale * moving * slope(cubics, piece + SectionTable.WEDGE, offset);
    if (compound) {
      g = prismScale * value(cubics, piece + SectionTable.EXCESS, offset);
      gSlope = prismScale * moving * slope(cubics, piece + SectionTable.EXCESS, offset);
    }
    perFlow = toQ / q;
  }

  /** Returns the storage at a start, in flow × hours, with its derivatives. */
  double storage(double inflow, double outflow) {
    // A negative reading means a dry bed. At a dry bed's k it would be a debt that no flood repays.
    double in = constant ? inflow : Math.max(0, inflow);
    double out = constant ? outflow : Math.max(0, outflow);
    if (!constant) {
      lookUp(in + out, SectionTable.AREA);
    }
    double byLogQ = chain(in + out, out - in, 0, 0);
    byInflow = in > inflow ? 0 : k - e + byLogQ * perFlow;
    byOutflow = out > outflow ? 0 : k + e + byLogQ * perFlow;
    return k * (in + out) + e * (out - in);
  }

  /**
   * Sets the derivatives by n and λ of what has these by k, e and g, adding a share of those of the
   * pass before. Returns its derivative by ln q.
   */
  private double chain(double byK, double byE, double byG, double share) {
    double byLogQ = byK * kSlope + byE * eSlope + byG * gSlope;
    double prism = byK * k + byG * g;
    byRoughness = share * byRoughness + prism + byE * e + byLogQ;
    byEnlargement = share * byEnlargement + (byE * e - 2 * prism - 8 * byLogQ) * (1.0 / 3);
    return byLogQ;
  }

  /**
   * Returns whether the guess at an outflow follows the inflow's change, and is not held at half.
   */
  static boolean follows(double out, double change) {
    return out + change > out / 2;
  }

  static double guess(double out, double change) {
    return follows(out, change) ? out + change : out / 2;
  }

  /** Returns the outflow at the end of a step. */
  double outflow(double in, double guess, double total, double half) {
    if (constant) {
      return (total - (k - e) * in) / (k + e + half);
    }
    return pass(in, pass(in, guess, total, half), total, half);
  }

  /** Works in local variables, so that the processor can overlap the steps of several cells. */
  private double pass(double in, double guess, double total, double half) {
    double q = inRange(toQ * (in + guess));
    double[] cubics = table.octave(q);
    int piece = SectionTable.piece(q);
    double offset = SectionTable.offset(q);
    double prism = prismScale * value(cubics, piece + SectionTable.AREA, offset);
    double wedge = wedgeScale * value(cubics, piece + SectionTable.WEDGE, offset);
    double known = total - (prism - wedge) * in;
    double weight = prism + wedge + half;
    if (compound) {
      double excess = prismScale * value(cubics, piece + SectionTable.EXCESS, offset);
      known += excess * guess;
      weight += excess;
    }
    return known < 0 ? 0 : known / weight;
  }

  /**
   * Returns the same outflow, and sets its derivatives; {@link #byOutflow} is that by the guess.
   */
  double linearised(double in, double guess, double total, double half) {
    byInflow = 0;
    byOutflow = 1;
    byTotal = 0;
    byRoughness = 0;
    byEnlargement = 0;
    double first = linearisedPass(in, guess, total, half);
    return constant ? first : linearisedPass(in, first, total, half);
  }

  private double linearisedPass(double in, double guess, double total, double half) {
    if (!constant) {
      lookUp(in + guess, SectionTable.AREA);
    }
    double known = total - (k - e) * in + g * guess;
    double perWeight = known < 0 && !constant ? 0 : 1 / (k + e + half + g);
    double out = known * perWeight;
    double byK = -(in + out) * perWeight;
    double byE = (in - out) * perWeight;
    double byG = (guess - out) * perWeight;
    double byFlows = (byK * kSlope + byE * eSlope + byG * gSlope) * perFlow;
    double byGuess = byFlows + g * perWeight;
    chain(byK, byE, byG, byGuess);
    byInflow = byGuess * byInflow + byFlows - (k - e) * perWeight;
    byOutflow *= byGuess;
    byTotal = byGuess * byTotal + perWeight;
    return out;
  }
}
