package org.thalweg.studies;

import java.util.List;
import java.util.function.Supplier;
import org.thalweg.engine.core.Extension;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.reports.Report;

/**
 * A kind of study, such as the calibration of a flood. Its id is written into the file. It needs no
 * display, so register it from a bundle that has no widgets.
 *
 * @param <S> what such a study holds: an immutable record of records, lists, maps with text keys,
 *     arrays, enums, text and numbers. Its components' names are the keys in the file. A list or a
 *     map may be empty but never null. A constructor that throws marks the file as damaged. Keep a
 *     series as a {@code double[]} that is never changed: equal ones are stored once, and may be
 *     read as one array.
 */
public interface StudyKind<S> extends Extension {
  /**
   * An extension that a study names.
   *
   * @param kind the interface that it implements
   * @param id its id
   */
  record Need(Class<? extends Extension> kind, String id) {}

  /**
   * Series of a study that follow from the rest of it, such as the routed flows of an earlier run.
   *
   * @param series the very arrays that the study holds
   * @param again works them out afresh, in the same order, from no other derivation's series. It
   *     must not need an extension that could be missing when the file is next opened
   */
  record Derivation(List<double[]> series, Supplier<List<double[]>> again) {}

  /** Returns the class of what such a study holds. */
  Class<S> type();

  /**
   * Does the study's work afresh from its data and settings, as {@code thalweg run} asks.
   *
   * @throws org.thalweg.engine.core.BadInputException if they cannot be used
   */
  Report run(S study, Extensions extensions, Progress progress);

  /** Returns the extensions that the settings name, so that a user can be told what is missing. */
  default List<Need> needs(S study) {
    return List.of();
  }

  /**
   * Returns what a file need not hold. A long series is left out once it has been seen to come out
   * again bit for bit. When the file is read, the records are made with NaN in its place, and this
   * is then asked again, to fill it.
   */
  default List<Derivation> derivations(S study) {
    return List.of();
  }
}
