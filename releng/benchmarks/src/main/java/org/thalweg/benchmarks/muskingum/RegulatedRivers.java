package org.thalweg.benchmarks.muskingum;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Times whole commands on 15-minute records as hard as a regulated river's: sharp daily waves, a
 * lag of many steps, and a reach that obeys none of the storage laws. Run it from the checkout.
 */
public final class RegulatedRivers {
  private static final double STEP = 0.25;
  private static final int RUNS = 3;
  private static final Pattern MODEL = Pattern.compile("(?m)^(\\w+ model, [^:]*):");
  private static final Pattern NSE = Pattern.compile("(?m)^Fit +(NSE [-.\\d]+)");

  private RegulatedRivers() {}

  /** Prints the median wall time of each command, with the model and the fit that it gave. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path file = Files.createTempFile("river", ".csv");
    try {
      write(file, 60, 1.5);
      time(file, "calibrate");
      time(file, "calibrate --auto");
      time(file, "calibrate --model all --lateral --subreaches auto");
      time(file, "tradeoff");
      for (double lagHours : new double[] {7, 19, 46}) {
        write(file, 800, lagHours);
        time(file, "calibrate --auto");
      }
    } finally {
      Files.delete(file);
    }
  }

  private static void write(Path file, int days, double lagHours) throws IOException {
    var random = new Random(1);
    double[] inflow = releases(days, random);
    double[] outflow = inflow;
    int pieces = (int) Math.ceil(lagHours / 4);
    for (int piece = 0; piece < pieces; piece++) {
      outflow = spread(carried(outflow, 0.85 * lagHours / pieces), 0.15 * lagHours / pieces);
    }
    double error = 0;
    try (var out = new PrintWriter(Files.newBufferedWriter(file))) {
      out.println("Date,Inflow,Outflow");
      for (int row = 0; row < inflow.length; row++) {
        error = 0.999 * error + 0.0005 * random.nextGaussian();
        out.printf(
            Locale.ROOT,
            "%s,%.1f,%.1f%n",
            LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(15L * row),
            inflow[row],
            outflow[row] * (1 + error) + 0.2 * lagHours);
      }
    }
    System.out.printf(Locale.ROOT, "%,d rows, a lag of %s h%n", inflow.length, lagHours);
  }

  /** A dam's releases: up within an hour each morning, down each night, and new every month. */
  private static double[] releases(int days, Random random) {
    double[] flows = new double[days * 96];
    double base = 0;
    for (int day = 0; day < days; day++) {
      base = day % 30 == 0 ? 60 + 60 * random.nextDouble() : base;
      double rise = (day % 7 < 5 ? 60 : 25) * (0.7 + 0.6 * random.nextDouble());
      double from = 6 + 2 * random.nextDouble();
      for (int i = 0; i < 96; i++) {
        double open = Math.min(i * STEP - from, (from + 14 - i * STEP) / 2);
        flows[96 * day + i] = base + rise * Math.max(0, Math.min(1, open));
      }
    }
    return flows;
  }

  /** Delays each flow by a time that is partly fixed and partly falls with the flow. */
  private static double[] carried(double[] flows, double hours) {
    double[] arrivals = new double[flows.length];
    double[] later = new double[flows.length];
    for (int i = 0; i < flows.length; i++) {
      double own = i * STEP + hours * (0.35 + 0.65 * Math.pow(flows[i] / 120, -0.7));
      arrivals[i] = i == 0 ? own : Math.max(own, arrivals[i - 1] + STEP / 100);
    }
    int next = 1;
    for (int i = 0; i < flows.length; i++) {
      while (next < flows.length - 1 && arrivals[next] < i * STEP) {
        next++;
      }
      double along = (i * STEP - arrivals[next - 1]) / (arrivals[next] - arrivals[next - 1]);
      later[i] = flows[next - 1] + Math.max(0, along) * (flows[next] - flows[next - 1]);
    }
    return later;
  }

  private static double[] spread(double[] flows, double hours) {
    double[] smooth = flows.clone();
    for (int i = 1; i < flows.length; i++) {
      smooth[i] += Math.exp(-STEP / hours) * (smooth[i - 1] - flows[i]);
    }
    return smooth;
  }

  private static void time(Path file, String command) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(("./thalweg " + command).split(" ", -1)));
    words.add(file.toString());
    double[] seconds = new double[RUNS];
    String summary = "";
    for (int run = 0; run < RUNS; run++) {
      long began = System.nanoTime();
      Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
      summary = String.join("\n", process.inputReader().lines().toList());
      if (process.waitFor() != 0) {
        throw new IllegalStateException(summary);
      }
      seconds[run] = (System.nanoTime() - began) / 1e9;
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "  %-52s %5.1f s  %s  %s%n",
        command,
        seconds[RUNS / 2],
        find(NSE, summary),
        find(MODEL, summary));
  }

  private static String find(Pattern pattern, String summary) {
    Matcher found = pattern.matcher(summary);
    return found.find() ? found.group(1) : "";
  }
}
