package org.thalweg.muskingum.app.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.thalweg.engine.core.Warning;

/** Leaves one problem for each cause: what merely follows from another becomes a note. */
public final class Causes {
  private static final Set<String> ABOUT_PARAMETERS =
      Set.of("not-identifiable", "correlated-parameters", "parameter-on-bound");

  private static final Set<String> ABOUT_ERRORS =
      Set.of("poor-fit", "model-misfit", "volume-error", "negative-outflow");

  /** The deepest first. */
  private static final List<Cause> CAUSES =
      List.of(
          new Cause(
              "columns-swapped",
              union(ABOUT_ERRORS, Set.of("volume-imbalance", "not-converged", "mass-error")),
              union(
                  ABOUT_PARAMETERS,
                  Set.of(
                      "travel-time-below-step",
                      "step-too-long",
                      "step-too-short",
                      "model-misfit"))),
          new Cause(
              "unstable",
              union(
                  ABOUT_ERRORS,
                  ABOUT_PARAMETERS,
                  Set.of("not-converged", "travel-time-below-step")),
              Set.of("model-misfit")),
          new Cause(
              "travel-time-below-step",
              Set.of("negative-outflow", "volume-error", "not-converged"),
              Set.of("parameter-on-bound", "model-misfit", "step-too-short", "initial-dip")),
          new Cause("coarse-grid", Set.of("outflow-ripples", "negative-outflow"), Set.of()),
          new Cause("flat-slope", Set.of("fast-rise"), Set.of()),
          new Cause("few-points", ABOUT_PARAMETERS, Set.of()),
          new Cause("not-converged", ABOUT_PARAMETERS, Set.of()),
          new Cause("not-fitted-to-outflow", ABOUT_ERRORS, Set.of("model-misfit")),
          new Cause("volume-imbalance", Set.of("model-misfit"), Set.of()),
          new Cause(
              "poor-fit",
              union(ABOUT_PARAMETERS, Set.of("model-misfit", "volume-error")),
              Set.of()),
          new Cause(
              "not-identifiable", Set.of("correlated-parameters", "parameter-on-bound"), Set.of()),
          new Cause("correlated-parameters", Set.of("parameter-on-bound"), Set.of()),
          new Cause("negative-outflow", Set.of("model-misfit"), Set.of()),
          new Cause("volume-error", Set.of("model-misfit"), Set.of()));

  /**
   * A problem, and the codes of what it brings with it.
   *
   * @param explains these stay, as notes
   * @param voids these would mislead beside it, and are dropped
   */
  private record Cause(String code, Set<String> explains, Set<String> voids) {}

  private Causes() {}

  @SafeVarargs
  private static Set<String> union(Set<String>... sets) {
    Set<String> all = new HashSet<>();
    for (Set<String> set : sets) {
      all.addAll(set);
    }
    return all;
  }

  /**
   * Returns the problems, deepest first, and then the notes. Of several problems with one code, the
   * first stays.
   */
  public static List<Warning> sift(List<Warning> warnings) {
    List<Warning> sifted = new ArrayList<>(warnings);
    for (Cause cause : CAUSES) {
      if (sifted.stream().anyMatch(one -> one.isProblem() && one.code().equals(cause.code()))) {
        sifted.removeIf(one -> cause.voids().contains(one.code()));
        sifted.replaceAll(one -> cause.explains().contains(one.code()) ? one.asNote() : one);
      }
    }
    Set<String> seen = new HashSet<>();
    sifted.replaceAll(one -> one.isProblem() && !seen.add(one.code()) ? one.asNote() : one);
    List<String> order = CAUSES.stream().map(Cause::code).toList();
    sifted.sort(
        Comparator.comparingInt(one -> one.isProblem() ? depth(order, one) : order.size() + 1));
    return List.copyOf(sifted);
  }

  private static int depth(List<String> order, Warning problem) {
    return order.contains(problem.code()) ? order.indexOf(problem.code()) : order.size();
  }
}
