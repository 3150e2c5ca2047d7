package org.thalweg.muskingum.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.app.calibrate.ModelFit;
import org.thalweg.muskingum.app.study.FloodStudy;
import org.thalweg.muskingum.app.study.StudyFlood;
import org.thalweg.workbench.Session;

/** Which flood and which fit the user is looking at. That is no edit, so it is not in the study. */
final class Focus {
  private final Session<FloodStudy> session;
  private final List<Consumer<Subject>> views = new ArrayList<>();
  private int flood;
  private @Nullable ModelFit chosen;

  Focus(Session<FloodStudy> session) {
    this.session = session;
    session.watch(study -> show());
  }

  /** Shows the subject to a view now, and whenever the study or the focus changes. */
  void watch(Consumer<Subject> view) {
    views.add(view);
    view.accept(subject());
  }

  /** An undo may have taken away what was chosen, in which case the last of its kind stands in. */
  Subject subject() {
    FloodStudy study = session.study();
    int index = Math.min(flood, study.floods().size() - 1);
    List<Fit> fits = Fit.allOf(study);
    Optional<Fit> fit = fits.stream().filter(one -> one.model().equals(chosen)).findFirst();
    return new Subject(study, index, fit.or(() -> latest(study, index)).orElse(null));
  }

  /** Where each flood has a fit of its own, a flood is shown with its own. */
  private static Optional<Fit> latest(FloodStudy study, int flood) {
    String name = study.floods().get(flood).data().name();
    List<Fit> newestFirst =
        IntStream.iterate(study.runs().size() - 1, run -> run >= 0, run -> run - 1)
            .mapToObj(run -> Fit.bestOf(study, run))
            .toList();
    return newestFirst.stream()
        .filter(fit -> study.settings().each() && fit.floodNames().equals(name))
        .findFirst()
        .or(() -> newestFirst.stream().findFirst());
  }

  void chooseFlood(int index) {
    flood = index;
    show();
  }

  /** Chooses a fit, or with null whichever is the latest. */
  void chooseFit(@Nullable ModelFit fit) {
    chosen = fit;
    show();
  }

  /** Changes the flood in focus. */
  void editFlood(String label, UnaryOperator<StudyFlood> change) {
    int index = subject().floodIndex();
    session.edit(label, study -> study.changing(index, change));
  }

  private void show() {
    Subject subject = subject();
    views.forEach(view -> view.accept(subject));
  }
}
