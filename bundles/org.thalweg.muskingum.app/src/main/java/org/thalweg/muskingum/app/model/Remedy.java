package org.thalweg.muskingum.app.model;

import java.util.List;
import java.util.stream.Stream;
import org.thalweg.muskingum.Scheme;

/**
 * The arguments that a warning advises adding to a command, as a change of settings. A trial of the
 * remedy and a click on it in the window both go through this.
 */
public record Remedy(List<String> arguments) {
  public static final Remedy AUTO = of("--auto");
  public static final Remedy SWAP = of("--swap");
  public static final Remedy LATERAL = of("--lateral");
  public static final Remedy STEADY_LATERAL = of("--steady-lateral");
  public static final Remedy TRAPEZOID = of("--scheme", Scheme.TRAPEZOID.id());

  private static Remedy of(String... arguments) {
    return new Remedy(List.of(arguments));
  }

  public static Remedy subreaches(int count) {
    return of("--subreaches", Integer.toString(count));
  }

  public static Remedy law(String id) {
    return of("--model", id);
  }

  /** Returns the two remedies as one. */
  public Remedy and(Remedy other) {
    return new Remedy(Stream.concat(arguments.stream(), other.arguments.stream()).toList());
  }

  /** Returns whether the inflow and the outflow are to change places. */
  public boolean swaps() {
    return arguments.containsAll(SWAP.arguments);
  }

  /** Returns the settings with this remedy. An argument that is not about them is passed over. */
  public ModelOptions applyTo(ModelOptions options) {
    ModelOptions changed = options;
    for (int i = 0; i < arguments.size(); i++) {
      String value = arguments.get(Math.min(i + 1, arguments.size() - 1));
      changed =
          switch (arguments.get(i)) {
            case "--auto" -> changed.withAuto(true);
            case "--lateral" -> changed.withLateral(true);
            case "--steady-lateral" -> changed.withLateral(changed.lateral(), true);
            case "--scheme" -> changed.withScheme(Typed.scheme(value));
            case "--subreaches" -> changed.withSubreaches(Typed.subreaches(value));
            case "--model" -> changed.withModel(value);
            default -> changed;
          };
    }
    return changed;
  }

  @Override
  public String toString() {
    return String.join(" ", arguments);
  }
}
