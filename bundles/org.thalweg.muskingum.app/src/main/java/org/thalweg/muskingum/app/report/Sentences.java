package org.thalweg.muskingum.app.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.thalweg.engine.core.Warning;
import org.thalweg.muskingum.app.model.ParameterSet;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.reports.Text;

/** The lines of prose that reports share. */
public final class Sentences {
  private Sentences() {}

  /** Says what became of an NSE, as in "0.9940 in place of 0.9522". */
  public static String change(double from, double to) {
    return decimals("%.4f", to) + " in place of " + decimals("%.4f", from);
  }

  /** Returns the linear model's three routing coefficients. */
  public static String coefficients(ParameterSet parameters, double stepHours) {
    double[] c = parameters.linear().coefficients(stepHours);
    return String.format(
        Locale.ROOT,
        "C0 %.5f, C1 %.5f, C2 %.5f, for a trapezoid step of %s h%s.",
        c[0],
        c[1],
        c[2],
        Text.number(stepHours),
        parameters.subreaches() > 1 ? " in each subreach" : "");
  }

  /** Returns the measures of fit on two lines. */
  public static String statistics(String lead, FitStatistics fit) {
    if (Double.isNaN(fit.ssq())) {
      return lead + "none, since routing broke down";
    }
    return String.format(
        Locale.ROOT,
        "%sNSE %s, KGE %s, RMSE %s, sum of squares %s\n%speak %s%%, peak time %s h, volume %s%% (routed - observed)",
        lead,
        decimals("%.4f", fit.nse()),
        decimals("%.4f", fit.kge()),
        Text.number(fit.rmse(), 4),
        Text.number(fit.ssq()),
        " ".repeat(lead.length()),
        decimals("%+.1f", fit.peakErrorPercent()),
        (fit.peakTimeErrorHours() > 0 ? "+" : "") + Text.number(fit.peakTimeErrorHours(), 4),
        decimals("%+.1f", fit.volumeErrorPercent()));
  }

  public static String decimals(String format, double value) {
    String text =
        Math.abs(value) < 1e4 ? String.format(Locale.ROOT, format, value) : Text.number(value, 3);
    return text.replaceFirst("^[+-](?=[0.]+$)", ""); // Zero has no sign.
  }

  public static String values(ParameterSet parameters) {
    return parameters.values().entrySet().stream()
        .map(entry -> entry.getKey() + " " + Text.number(entry.getValue()))
        .collect(Collectors.joining(", "));
  }

  public static String warnings(List<Warning> warnings) {
    return String.join("\n", Text.warnings(warnings));
  }

  /** Joins the paragraphs that are not empty, with a blank line between them. */
  public static String paragraphs(String... paragraphs) {
    return Arrays.stream(paragraphs)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }
}
