package org.thalweg.muskingum.app.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.Floods;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.reports.Text;
import org.thalweg.tables.write.Sheet;

/**
 * A linear reach as HEC-HMS takes it, and the fit that HEC-HMS will get with it: by the trapezoid
 * scheme, from a steady start.
 *
 * @param inflowMultiplier 1 + alpha, to be applied upstream of the reach
 * @param addedFlow qLat, to be added there
 * @param fit null if no outflow was observed
 * @param cautions whole sentences on where HEC-HMS will refuse it, or will differ
 */
public record HecHms(
    LinearReach reach,
    double stepHours,
    double inflowMultiplier,
    double addedFlow,
    @Nullable FitStatistics fit,
    List<String> cautions) {
  /** The reach's "Initial Type". */
  private static final String INITIAL = "Discharge = Inflow";

  /** The time intervals that its control specifications offer. */
  private static final double[] MINUTES = {
    1, 2, 3, 4, 5, 6, 10, 15, 20, 30, 60, 120, 180, 240, 360, 480, 720, 1440
  };

  /** Routes some floods as HEC-HMS would, with the parameters of a linear model. */
  public static HecHms of(ParameterSet parameters, List<ImportedFlood> imported) {
    List<Flood> floods = imported.stream().map(Floods::routable).toList();
    Model model =
        new Model(
            StorageLaws.LINEAR,
            Scheme.TRAPEZOID,
            true,
            parameters.subreaches(),
            Initial.STEADY,
            true);
    LinearReach linear = parameters.linear();
    var steady =
        new Reach(
            model,
            new double[] {
              linear.travelHours(), linear.weight(), parameters.alpha(), parameters.steadyFlow()
            });
    List<Flood> observed = floods.stream().filter(one -> one.observedRows().length > 1).toList();
    return new HecHms(
        linear,
        floods.get(0).stepHours(),
        steady.gain(),
        steady.steadyFlow(),
        observed.isEmpty()
            ? null
            : FitStatistics.of(
                observed, observed.stream().map(flood -> steady.route(flood).outflow()).toList()),
        cautions(parameters, floods));
  }

  private static List<String> cautions(ParameterSet parameters, List<Flood> floods) {
    LinearReach reach = parameters.linear();
    double step = floods.get(0).stepHours();
    List<String> cautions = new ArrayList<>();
    if (reach.weight() < 0 || reach.weight() > 0.5) {
      cautions.add("It accepts X only from 0 to 0.5: fit again within those bounds.");
    }
    if (parameters.scheme() != Scheme.TRAPEZOID) {
      cautions.add(
          "It routes by the trapezoid scheme, and these parameters are for %s: fit again with the default scheme."
              .formatted(parameters.scheme().id()));
    }
    double[] c = reach.coefficients(step);
    for (int i = 0; i < c.length; i++) {
      if (c[i] < -1e-4) {
        cautions.add(
            "Its coefficient C%d will be negative (%s), so the outflow may %s."
                .formatted(
                    i, Text.number(c[i], 3), i == 0 ? "dip as the inflow rises" : "oscillate"));
      }
    }
    if (!floods.stream().allMatch(flood -> hasOnlyStep(flood, step))) {
      cautions.add("It takes one even step, and these flows have others, so its fit will differ.");
    } else if (DoubleStream.of(MINUTES).noneMatch(one -> Math.abs(one - 60 * step) < 1e-3)) {
      cautions.add("It offers no such time step, so its fit will differ.");
    }
    return cautions;
  }

  private static boolean hasOnlyStep(Flood flood, double step) {
    double[] hours = flood.hours();
    return flood.stretches(Initial.STEADY).stream()
        .flatMapToInt(part -> IntStream.range(part.from() + 1, part.to()))
        .allMatch(row -> Math.abs(hours[row] - hours[row - 1] - step) < 1e-3 * step);
  }

  /** Returns what to enter, what it gives and what to beware of, as a paragraph. */
  public String text() {
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "Muskingum K %s h, X %s, subreaches %d; initial type \"%s\"; time step %s; inflow multiplier %s."
            .formatted(
                Text.number(reach.travelHours(), 5),
                Text.number(reach.weight(), 4),
                reach.subreaches(),
                INITIAL,
                stepHours < 1
                    ? Text.number(60 * stepHours, 4) + " min"
                    : Text.number(stepHours) + " h",
                Text.number(inflowMultiplier, 5)));
    if (addedFlow != 0) {
      sentences.add(
          "Then add a constant flow of %s upstream of the reach."
              .formatted(Text.number(addedFlow, 5)));
    }
    if (fit != null) {
      sentences.add(
          "Starting steady, HEC-HMS will get an NSE of %s and an RMSE of %s."
              .formatted(Sentences.decimals("%.4f", fit.nse()), Text.number(fit.rmse(), 4)));
    }
    sentences.addAll(cautions);
    return String.join(" ", sentences);
  }

  /** Returns the keys of {@code hecHms}. */
  public Map<String, Object> json() {
    Map<String, Object> json =
        ReachJson.object(
            "K", reach.travelHours(), "X", reach.weight(), "subreaches", reach.subreaches());
    json.put("initial", INITIAL);
    json.put("stepHours", stepHours);
    json.put("inflowMultiplier", inflowMultiplier);
    json.put("addedFlow", addedFlow);
    if (fit != null) {
      json.put("fit", fit);
    }
    json.put("cautions", cautions);
    return json;
  }

  /** Adds the entries to a sheet, one below another. */
  public void addTo(Sheet sheet) {
    sheet
        .heading("For HEC-HMS")
        .row("Muskingum K (h)", reach.travelHours())
        .row("Muskingum X", reach.weight())
        .row("Subreaches", reach.subreaches())
        .row("Initial type", INITIAL)
        .row("Time step (h)", stepHours)
        .row("Inflow multiplier", inflowMultiplier);
    if (addedFlow != 0) {
      sheet.row("Constant flow to add", addedFlow);
    }
    if (fit != null) {
      sheet.row("NSE, starting steady", fit.nse()).row("RMSE, starting steady", fit.rmse());
    }
    cautions.forEach(sheet::note);
  }
}
