package org.thalweg.muskingum.hydrograph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Flood.Stretch;

/** The few sums that the fit takes over hydrographs. Plain loops, since they are its inner ones. */
public final class Flows {
  private Flows() {}

  /** Keeps two sums, since one would wait on each addition. */
  public static double dot(double[] one, double[] other) {
    double even = one.length % 2 == 0 ? 0 : one[one.length - 1] * other[one.length - 1];
    double odd = 0;
    for (int i = 1; i < one.length; i += 2) {
      even += one[i - 1] * other[i - 1];
      odd += one[i] * other[i];
    }
    return even + odd;
  }

  public static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  /** Returns the root of the mean squared distance from the mean. */
  public static double deviation(double[] values) {
    double mean = mean(values);
    double sum = 0;
    for (double value : values) {
      sum += (value - mean) * (value - mean);
    }
    return Math.sqrt(sum / values.length);
  }

  /** Returns the least value that is not missing; infinity if all are. */
  public static double lowest(double[] values) {
    double lowest = Double.POSITIVE_INFINITY;
    for (double value : values) {
      lowest = value < lowest ? value : lowest;
    }
    return lowest;
  }

  /** Returns the rows that are not missing. */
  public static int[] knownRows(double[] values) {
    int[] rows = new int[values.length];
    int count = 0;
    for (int row = 0; row < rows.length; row++) {
      if (Double.isFinite(values[row])) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  /** Returns the flow at which travel times are taken: the largest flood's mean flow, or 1. */
  public static double meanFlow(List<Flood> floods) {
    double flow = floods.stream().mapToDouble(Flood::meanFlow).max().orElse(0);
    return flow > 0 ? flow : 1;
  }

  /** Returns the Nash–Sutcliffe efficiency of some floods' routed outflows, taken together. */
  public static double nse(List<Flood> floods, List<double[]> outflows) {
    List<double[]> observed = new ArrayList<>();
    double ssq = 0;
    for (int i = 0; i < floods.size(); i++) {
      int[] rows = floods.get(i).observedRows();
      double[] outflow = floods.get(i).outflow();
      double[] routed = outflows.get(i);
      observed.add(select(outflow, rows));
      for (int row : rows) {
        ssq += (routed[row] - outflow[row]) * (routed[row] - outflow[row]);
      }
    }
    double[] all = join(observed);
    return 1 - ssq / (all.length * Math.pow(deviation(all), 2));
  }

  /** Returns the index of the first greatest value. */
  public static int peak(double[] values) {
    return peak(values, new Stretch(0, values.length));
  }

  public static int peak(double[] values, Stretch within) {
    int peak = within.from();
    for (int i = peak + 1; i < within.to(); i++) {
      peak = values[i] > values[peak] ? i : peak;
    }
    return peak;
  }

  /** Returns the values in some rows, which ascend: the array itself if that is all of them. */
  public static double[] select(double[] values, int[] rows) {
    if (rows.length == values.length) {
      return values;
    }
    double[] selected = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      selected[i] = values[rows[i]];
    }
    return selected;
  }

  /** Returns the parts end to end: the part itself if there is only one. */
  public static double[] join(List<double[]> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    double[] joined = new double[parts.stream().mapToInt(part -> part.length).sum()];
    int filled = 0;
    for (double[] part : parts) {
      System.arraycopy(part, 0, joined, filled, part.length);
      filled += part.length;
    }
    return joined;
  }

  /** Returns the flood about a peak: the rows above the mean, and as many again on each side. */
  public static Stretch floodAbout(double[] flows, int peak) {
    double mean = mean(flows);
    int rise = peak;
    int fall = peak;
    while (rise > 0 && flows[rise] > mean) {
      rise--;
    }
    while (fall < flows.length - 1 && flows[fall] > mean) {
      fall++;
    }
    return new Stretch(Math.max(0, 2 * rise - fall), Math.min(flows.length, 2 * fall - rise + 1));
  }
}
