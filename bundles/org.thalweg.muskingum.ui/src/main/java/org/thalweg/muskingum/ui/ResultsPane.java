package org.thalweg.muskingum.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.thalweg.muskingum.app.calibrate.ModelFit;
import org.thalweg.muskingum.app.model.Remedy;
import org.thalweg.muskingum.app.report.Sentences;
import org.thalweg.muskingum.app.route.RouteReport;
import org.thalweg.muskingum.app.study.FloodStudy;
import org.thalweg.muskingum.app.tradeoff.TradeoffOutcome;
import org.thalweg.muskingum.fit.Estimate;
import org.thalweg.muskingum.fit.FitStatistics;
import org.thalweg.reports.Text;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.widgets.Facts;
import org.thalweg.workbench.widgets.Facts.Fact;
import org.thalweg.workbench.widgets.Look;

/** The right-hand column: parameters, fit and warnings. */
final class ResultsPane {

  private final Label caption;
  private final Sliders sliders;
  private final Control known;
  private final Link backToFit;
  private final Label remarks;
  private final SectionPane channel;
  private final Facts fit;
  private final Label explanation;
  private final WarningsPane problems;
  private final WarningsPane notes;

  ResultsPane(Composite parent, Session<FloodStudy> session, Consumer<Remedy> applyRemedy) {

    Composite column = Look.scrolling(parent, Look.PAPER);
    Look.heading(column, "Parameters");
    caption = Look.paragraph(column, "", Look.MUTED);
    sliders = new Sliders(column, session);
    known = new KnownParameters(column, session).control();
    backToFit =
        Look.link(column, "Reset", () -> session.edit("Reset", study -> study.withTrial(null)));
    remarks = Look.paragraph(column, "", Look.INK);
    problems = new WarningsPane(column, "Problems", applyRemedy);
    channel = new SectionPane(column);
    fit = new Facts(column, "Fit");
    section(fit.control());
    explanation = Look.paragraph(column, "", Look.INK);
    notes = new WarningsPane(column, "Notes", applyRemedy);
    List.of(known, backToFit, fit.control()).forEach(one -> Look.reveal(one, false));
  }

  private static void section(Control start) {
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 6).applyTo(start);
  }

  void show(Scene scene) {
    Findings findings = scene.findings();
    channel.show(scene.channel());
    Subject subject = findings.subject();
    Look.say(caption, caption(subject));
    sliders.show(subject);
    Look.reveal(known, subject.parameters().isEmpty() && !subject.flood().isBlank());
    Look.reveal(backToFit, subject.study().trial() != null);
    Look.say(remarks, remarks(findings));
    Optional<FitStatistics> statistics =
        Optional.ofNullable(findings.routing()).map(routing -> routing.flows().fit());
    statistics.ifPresent(measures -> fit.show(facts(measures, subject)));
    Look.reveal(fit.control(), statistics.isPresent());
    Look.say(explanation, explanation(findings));
    problems.show(findings.notices().stream().filter(Notice::isProblem).toList());
    notes.show(findings.notices().stream().filter(notice -> !notice.isProblem()).toList());
  }

  private static String caption(Subject subject) {
    String origin =
        subject
            .fitInForce()
            .map(fit -> "Run " + fit.number())
            .orElse(isOnCurve(subject.study()) ? "Trade-off" : "Set by hand");
    return subject
        .parameters()
        .map(parameters -> origin + ": " + parameters.caption())
        .orElse("Calibrate finds them, with their intervals. It needs no starting values.");
  }

  private static boolean isOnCurve(FloodStudy study) {
    TradeoffOutcome curve = study.tradeoff();
    return curve != null
        && curve.points().stream().anyMatch(point -> point.parameters().equals(study.trial()));
  }

  private static String remarks(Findings findings) {
    List<String> lines = new ArrayList<>();
    Optional<ModelFit> fitted = findings.subject().fitInForce().map(Fit::model);
    fitted.filter(model -> !model.isLinear()).ifPresent(model -> lines.add(travelTime(model)));
    if (findings.report() instanceof RouteReport routed
        && !findings.subject().flood().data().hasOutflow()) {
      lines.add(routed.peaks());
    }
    return String.join("\n", lines);
  }

  /** Returns why the model was chosen, and how to take it to HEC-HMS. */
  private static String explanation(Findings findings) {
    List<String> paragraphs = new ArrayList<>();
    Optional<ModelFit> fitted = findings.subject().fitInForce().map(Fit::model);
    fitted.map(ModelFit::choice).ifPresent(choice -> paragraphs.add(choice.sentence()));
    if (fitted.isPresent() && !findings.handOver().isEmpty()) {
      paragraphs.add("HEC-HMS: " + findings.handOver());
      paragraphs.add(Sentences.coefficients(fitted.get().parameters(), fitted.get().stepHours()));
    }
    return String.join("\n\n", paragraphs);
  }

  private static String travelTime(ModelFit model) {
    Estimate hours = model.travelHours();
    return "Travel time %s h (95%%: %s to %s) at a flow of %s"
        .formatted(
            Text.number(hours.value(), 4),
            Text.number(hours.interval().low(), 3),
            Text.number(hours.interval().high(), 3),
            Text.number(model.meanFlow(), 3));
  }

  private static List<Fact> facts(FitStatistics fit, Subject subject) {
    String unit = subject.flood().data().unit();
    List<Fact> facts =
        new ArrayList<>(
            List.of(
                new Fact("NSE", fixed("%.4f", fit.nse()), ""),
                new Fact("KGE", fixed("%.4f", fit.kge()), ""),
                new Fact("RMSE", Text.number(fit.rmse(), 4), unit),
                new Fact("Sum of squares", Text.number(fit.ssq()), ""),
                new Fact("Peak error", fixed("%+.1f", fit.peakErrorPercent()), "%"),
                new Fact("Peak delay", Text.number(fit.peakTimeErrorHours(), 4), "h"),
                new Fact("Volume error", fixed("%+.1f", fit.volumeErrorPercent()), "%")));
    Optional<Fit> fitted = subject.fitInForce();
    fitted
        .filter(one -> one.run().request().allFloods().size() > 1)
        .ifPresent(
            one ->
                facts.add(new Fact("Calibration NSE", fixed("%.4f", one.model().fit().nse()), "")));
    fitted
        .map(one -> one.model().validation())
        .ifPresent(test -> facts.add(new Fact("Validation NSE", fixed("%.4f", test.nse()), "")));
    return facts;
  }

  private static String fixed(String format, double value) {
    return Math.abs(value) < 1e4
        ? String.format(Locale.ROOT, format, value).replaceFirst("^[+-](?=0\\.0+$)", "")
        : Text.number(value, 3);
  }
}
