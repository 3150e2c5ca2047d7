package org.thalweg.muskingum;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;

/**
 * The flows at the two ends of a reach, ready to route: short gaps in the inflow are filled, and
 * long ones split the record into stretches. Arrays are shared, not copied, and must not change.
 */
public final class Flood {
  private final double[] hours;
  private final double[] inflow;
  private final double[] outflow;
  private final double stepHours;
  private final double meanFlow;
  private final Gaps gaps;
  private final @Nullable LocalDateTime start;

  /**
   * Rows that are routed in one go, from an initial state of their own.
   *
   * @param from the first row
   * @param to the row after the last
   */
  public record Stretch(int from, int to) {}

  private Flood(double[] hours, double[] inflow, double[] outflow) {
    this.hours = hours;
    this.outflow = outflow;
    this.stepHours = medianStep(hours);
    this.gaps = new Gaps(hours, inflow, stepHours);
    this.inflow = gaps.filledInflow();
    this.meanFlow = weightedMean(this.inflow);
    this.start = null;
  }

  private Flood(Flood same, double[] outflow, @Nullable LocalDateTime start) {
    this.hours = same.hours;
    this.outflow = outflow;
    this.stepHours = same.stepHours;
    this.gaps = same.gaps;
    this.inflow = same.inflow;
    this.meanFlow = same.meanFlow;
    this.start = start;
  }

  /**
   * Returns an observed flood. NaN marks a missing flow.
   *
   * @param hours strictly increasing, evenly or not
   * @throws BadInputException if the arrays differ in length, or hold too little to route
   */
  public static Flood of(double[] hours, double[] inflow, double[] outflow) {
    if (inflow.length != hours.length || outflow.length != hours.length) {
      throw new BadInputException("Give as many inflows and outflows as times.");
    }
    if (Arrays.stream(inflow).filter(Double::isFinite).limit(2).count() < 2) {
      throw new BadInputException("There are fewer than 2 inflows. Routing needs a time step.");
    }
    return new Flood(hours, inflow, outflow);
  }

  /** Returns a flood whose outflow was not observed. */
  public static Flood of(double[] hours, double[] inflow) {
    double[] unobserved = new double[hours.length];
    Arrays.fill(unobserved, Double.NaN);
    return of(hours, inflow, unobserved);
  }

  private static double medianStep(double[] hours) {
    double[] steps = new double[hours.length - 1];
    for (int i = 0; i < steps.length; i++) {
      steps[i] = hours[i + 1] - hours[i];
      if (!(steps[i] > 0 && Double.isFinite(steps[i]))) {
        throw new BadInputException(
            "Times must increase, but %s h follows %s h.".formatted(hours[i + 1], hours[i]));
      }
    }
    Arrays.sort(steps);
    return steps[(steps.length - 1) / 2];
  }

  /** Returns the time of each row. */
  public double[] hours() {
    return hours;
  }

  /** Returns the inflow, with short gaps filled and NaN in long ones. */
  public double[] inflow() {
    return inflow;
  }

  /** Returns the observed outflow, with NaN where it is missing. */
  public double[] outflow() {
    return outflow;
  }

  /** Returns the number of rows. */
  public int size() {
    return hours.length;
  }

  /** Returns the median time step. */
  public double stepHours() {
    return stepHours;
  }

  /** Returns what was filled and where the record was split. */
  public List<Warning> warnings() {
    return gaps.warnings(this::timeOf);
  }

  /** Returns the rows that have both flows, and so can be compared with a routing. */
  public int[] observedRows() {
    int[] rows = new int[size()];
    int count = 0;
    for (int row = 0; row < rows.length; row++) {
      if (Double.isFinite(inflow[row]) && Double.isFinite(outflow[row])) {
        rows[count++] = row;
      }
    }
    return count == rows.length ? rows : Arrays.copyOf(rows, count);
  }

  /** Returns the flow-weighted mean of the inflow: the flow at which most of the water moves. */
  public double meanFlow() {
    return meanFlow;
  }

  private static double weightedMean(double[] inflow) {
    double sum = 0;
    double squares = 0;
    for (double flow : inflow) {
      if (Double.isFinite(flow)) {
        sum += Math.abs(flow);
        squares += flow * flow;
      }
    }
    return sum == 0 ? 0 : squares / sum;
  }

  /**
   * Returns the stretches in order. Where routing starts from the observed outflow and a stretch
   * begins without one, it starts afresh at the first that there is.
   */
  public List<Stretch> stretches(Initial initial) {
    List<Stretch> parts = new ArrayList<>();
    for (Stretch stretch : gaps.stretches()) {
      int first = stretch.from();
      while (initial == Initial.OBSERVED
          && first < stretch.to()
          && !Double.isFinite(outflow[first])) {
        first++;
      }
      if (first == stretch.from() || first == stretch.to()) {
        parts.add(stretch);
      } else {
        parts.add(new Stretch(stretch.from(), first));
        parts.add(new Stretch(first, stretch.to()));
      }
    }
    return parts;
  }

  /** Returns the rows from {@code from} up to, but without, {@code to}. */
  public Flood window(int from, int to) {
    return of(
            Arrays.copyOfRange(hours, from, to),
            Arrays.copyOfRange(inflow, from, to),
            Arrays.copyOfRange(outflow, from, to))
        .withStart(start);
  }

  /** Returns the time from the first row to the last. */
  public double durationHours() {
    return hours[hours.length - 1] - hours[0];
  }

  /** Returns the same inflow with another observed outflow. */
  public Flood withOutflow(double[] observed) {
    if (observed.length != hours.length) {
      throw new BadInputException("Give as many outflows as times.");
    }
    return new Flood(this, observed, start);
  }

  /**
   * Returns this flood with the date and time of hour 0, or with none. Warnings then give dates.
   */
  public Flood withStart(@Nullable LocalDateTime hourZero) {
    return new Flood(this, outflow, hourZero);
  }

  /** Returns a row's time in words: "2024-05-01 06:15", or "30 h" if there are no dates. */
  public String timeOf(int row) {
    if (start == null) {
      return Figures.of(hours[row]) + " h";
    }
    LocalDateTime time = start.plusSeconds(Math.round(3600 * hours[row]));
    boolean daily = stepHours >= 24 && time.getHour() == 0 && time.getMinute() == 0;
    return daily ? time.toLocalDate().toString() : time.toString().replace('T', ' ');
  }
}
