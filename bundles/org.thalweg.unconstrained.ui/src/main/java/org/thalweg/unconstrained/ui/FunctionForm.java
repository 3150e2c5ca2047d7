package org.thalweg.unconstrained.ui;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.formula.FormulaException;
import org.thalweg.unconstrained.Problem;
import org.thalweg.unconstrained.app.minimize.FunctionChoice;
import org.thalweg.unconstrained.app.minimize.MinimizeStudy;
import org.thalweg.unconstrained.app.minimize.Target;
import org.thalweg.workbench.Session;
import org.thalweg.workbench.fields.Choices;
import org.thalweg.workbench.fields.FormulaBox;
import org.thalweg.workbench.fields.Typed;
import org.thalweg.workbench.widgets.Form;
import org.thalweg.workbench.widgets.Look;
import org.thalweg.workbench.widgets.Preview;

/**
 * The fields for the function, its size, its start and its bounds. They only make sense together,
 * so the study takes whatever is typed, and they are checked in the background after each change.
 */
final class FunctionForm {
  /** Rosenbrock's valley, from its usual start. */
  static final FunctionChoice EXAMPLE =
      new FunctionChoice(null, "100*(y - x^2)^2 + (1 - x)^2", null, List.of(-1.2, 1.0));

  private final Session<MinimizeStudy> session;
  private final Consumer<@Nullable Target> listener;
  private final FormulaBox formula;
  private final Text size;
  private final Text start;
  private final Label fault;
  private final Preview checker;
  private @Nullable FunctionChoice shown;

  /** Kept so that a look at a test problem does not cost the user their formula. */
  private FunctionChoice lastTyped = EXAMPLE;

  /** Adds the fields. The listener gets each function once it is checked; null if it is faulty. */
  FunctionForm(
      Form<MinimizeStudy> form,
      Session<MinimizeStudy> session,
      Consumer<@Nullable Target> listener) {
    this.session = session;
    this.listener = listener;
    Combo functions =
        form.choice(
            "Function",
            Choices.after("A typed formula", Menus.problems(session.extensions())),
            study -> Choices.idOf(study.function().problem()),
            this::withProblem);
    // The names are long, so the list goes under its label.
    GridLayoutFactory.fillDefaults().applyTo(functions.getParent());
    formula =
        new FormulaBox(
            form.when(study -> study.function().formula() != null).area(1),
            "Formula",
            4,
            text ->
                session.adjust(
                    "Formula", study -> study.withFunction(study.function().withFormula(text))));
    form.note(this::definition);
    size =
        form.text(
            "Size",
            "",
            study -> Typed.show(study.function().size()),
            (study, text) ->
                study.withFunction(study.function().withSize(Typed.optional(text, Typed::count))));
    start =
        form.text(
            "Start",
            "",
            study -> study.function().startText(),
            (study, text) -> study.withFunction(study.function().withStart(text)));
    start.setToolTipText(
        "By name, as in x=1, y=2, or in order and repeated to fill the point.\nNames go in alphabetical order.");
    form.text(
            "Bounds",
            "None",
            study -> study.function().boundsText(),
            (study, text) -> study.withFunction(study.function().withBounds(text)))
        .setToolTipText("By name, as in x=0:1, y=:5, or one range, as in 0:1, for every variable.");
    fault = Look.paragraph(form.area(1), "", Look.FAULT);
    checker = new Preview(fault, message -> refuse(new BadInputException(message)));
  }

  private MinimizeStudy withProblem(MinimizeStudy study, String id) {
    String problem = Choices.orNull(id);
    return study.withFunction(
        problem == null ? lastTyped : new FunctionChoice(problem, null, null, List.of()));
  }

  private String definition(MinimizeStudy study) {
    return session
        .extensions()
        .find(Problem.class, Choices.idOf(study.function().problem()))
        .map(Problem::description)
        .orElse("");
  }

  /** Shows the study's function, and has it checked if it is new. */
  void show(FunctionChoice function) {
    if (function.equals(shown)) {
      return;
    }
    shown = function;
    if (function.formula() != null) {
      lastTyped = function;
      formula.show(function.formula());
    }
    start.setMessage(
        function.formula() == null ? "The standard start" : Typed.show(Target.USUAL_START));
    checker.request(
        () -> check(function),
        answer -> {
          if (function.equals(shown)) {
            answer.run();
          }
        });
  }

  /** Returns what to do, back on the UI thread, about a function. */
  private Runnable check(FunctionChoice function) {
    try {
      Target target = Target.of(function, session.extensions());
      return () -> accept(target);
    } catch (BadInputException e) {
      return () -> refuse(e);
    }
  }

  private void accept(Target target) {
    formula.unmark();
    Look.say(fault, "");
    size.setMessage(Integer.toString(target.size()));
    listener.accept(target);
  }

  private void refuse(BadInputException refusal) {
    if (refusal instanceof FormulaException place) {
      formula.mark(place);
      Look.say(fault, "");
    } else {
      formula.unmark();
      Look.say(fault, refusal.getMessage());
    }
    size.setMessage("");
    listener.accept(null);
  }
}
