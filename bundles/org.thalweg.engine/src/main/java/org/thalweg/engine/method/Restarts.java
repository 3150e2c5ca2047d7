package org.thalweg.engine.method;

import static org.thalweg.engine.setting.Setting.Range.NON_NEGATIVE;
import static org.thalweg.engine.setting.Setting.Range.SWITCH;

import org.thalweg.engine.setting.Setting;
import org.thalweg.engine.setting.Settings;

/**
 * When a rule's direction is dropped for the gradient's. A test at 0 is off. Whatever the policy, a
 * direction that is not finite or not downhill is dropped.
 *
 * @param powell restart if |gᵀp| ≥ powell·‖g‖²; Powell's value is 0.2
 * @param every restart after every·n iterations without one
 * @param angle restart if gᵀd⁺ &gt; −angle·‖g‖‖d⁺‖
 * @param keepTheta whether to restart to −θg, with the rule's θ, rather than to −g
 * @param quadratic restart once f has been quadratic along so many steps in a row, if it was not
 *     along every step since the last restart (Dai and Kou, 2013)
 */
public record Restarts(
    double powell, double every, double angle, boolean keepTheta, double quadratic) {
  /** No restart but the unavoidable. */
  public static final Restarts NONE = new Restarts(0, 0, 0, false);

  /** Makes a policy without the test for a quadratic. */
  public Restarts(double powell, double every, double angle, boolean keepTheta) {
    this(powell, every, angle, keepTheta, 0);
  }

  /** Reads a policy back from its {@link #settings()}. */
  public static Restarts of(Settings settings) {
    return new Restarts(
        settings.get("powell"),
        settings.get("every"),
        settings.get("angle"),
        settings.get("keep-theta") == 1,
        settings.has("quadratic") ? settings.get("quadratic") : 0);
  }

  /** Returns the policy as numbers that the user may change. */
  public Settings settings() {
    return Settings.of(
        new Setting("powell", "restart if |gᵀp| ≥ this × ‖g‖²; 0 never", powell, NON_NEGATIVE),
        new Setting("every", "restart after this × n iterations; 0 never", every, NON_NEGATIVE),
        new Setting("angle", "restart if cos∠(−g, d) is below this; 0 never", angle, NON_NEGATIVE),
        new Setting("keep-theta", "restart to −θg rather than −g", keepTheta ? 1 : 0, SWITCH),
        new Setting(
            "quadratic",
            "restart once f turns quadratic for this many steps; 0 never",
            quadratic,
            Setting.Range.COUNT));
  }
}
