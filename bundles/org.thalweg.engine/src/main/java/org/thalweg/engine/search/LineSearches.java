package org.thalweg.engine.search;

import static org.thalweg.engine.setting.Setting.Range.FRACTION;
import static org.thalweg.engine.setting.Setting.Range.NON_NEGATIVE;
import static org.thalweg.engine.setting.Setting.Range.POSITIVE;
import static org.thalweg.engine.setting.Setting.Range.SWITCH;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.CatalogueOf;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.setting.Setting;
import org.thalweg.engine.setting.Settings;

/** The built-in line searches. */
@Component
@CatalogueOf(LineSearch.class)
public final class LineSearches implements Catalogue<LineSearch> {
  private static final Setting DELTA =
      new Setting("delta", "δ, the decrease asked for", 1e-4, FRACTION);
  private static final Setting SIGMA =
      new Setting("sigma", "σ, the share of the slope that may remain", 0.1, FRACTION);
  private static final Setting EPSILON =
      new Setting("epsilon", "ε, the relative rise in f put down to rounding", 1e-6, NON_NEGATIVE);
  private static final Setting RHO =
      new Setting("rho", "ρ, the factor by which a step shrinks", 0.5, FRACTION);
  private static final Setting FIRST = new Setting("first", "the first trial step", 1, POSITIVE);
  private static final Setting C1 =
      new Setting("c1", "c₁, the least descent of the next direction", 0.01, FRACTION);

  private static final List<LineSearch> ALL =
      List.of(
          new NamedSearch(
              "approximate-wolfe",
              "Approximate strong Wolfe",
              "|φ′(α)| ≤ σ|φ′(0)|, and a sufficient decrease as far as rounding lets it be seen",
              Settings.of(SIGMA.with(0.9), EPSILON),
              s -> new ApproximateWolfe(s.get("sigma"), s.get("epsilon"))),
          new NamedSearch(
              "strong-wolfe",
              "Strong Wolfe (Moré–Thuente)",
              "φ(α) ≤ φ(0) + δαφ′(0) and |φ′(α)| ≤ σ|φ′(0)|",
              Settings.of(DELTA, SIGMA),
              s -> new MoreThuente(below(s, "delta", "sigma"), s.get("sigma"))),
          new NamedSearch(
              "wolfe",
              "Weak Wolfe",
              "φ(α) ≤ φ(0) + δαφ′(0) and φ′(α) ≥ σφ′(0)",
              Settings.of(
                  DELTA,
                  SIGMA,
                  new Setting("same-length", "first try the length of the last step", 0, SWITCH)),
              LineSearches::wolfe),
          new NamedSearch(
              "hager-zhang",
              "Hager–Zhang",
              "Wolfe, or σφ′(0) ≤ φ′(α) ≤ (2δ − 1)φ′(0) where f is level",
              Settings.of(DELTA.with(0.1), SIGMA.with(0.9), EPSILON),
              s -> new HagerZhang(below(s, "delta", "sigma"), s.get("sigma"), s.get("epsilon"))),
          new NamedSearch(
              "ywl",
              "Yuan–Wei–Lu",
              "weak Wolfe, with min(−δ₁φ′(0), δα‖d‖²) added to the slope and its like to the value",
              Settings.of(
                  DELTA.with(0.1),
                  new Setting("delta1", "δ₁, the cap on the added terms", 0.05, FRACTION),
                  SIGMA.with(0.9)),
              s ->
                  new YuanWeiLu(
                      below(s, "delta", "sigma"), below(s, "delta1", "delta"), s.get("sigma"))),
          new NamedSearch(
              "exact",
              "Exact",
              "a minimiser of φ, to working precision",
              Settings.NONE,
              s -> new Exact()),
          new NamedSearch(
              "armijo",
              "Armijo",
              "backtracks to φ(α) ≤ φ(0) + δαφ′(0)",
              Settings.of(DELTA, RHO, FIRST),
              Backtracking::armijo),
          new NamedSearch(
              "armijo-quadratic",
              "Quadratic Armijo",
              "backtracks to φ(α) ≤ φ(0) − δα²‖d‖²",
              Settings.of(DELTA.with(0.1), RHO.with(0.1), FIRST),
              Backtracking::quadraticArmijo),
          new NamedSearch(
              "armijo-lipschitz",
              "Lipschitz Armijo",
              "backtracks from (1 − c)‖g‖²/(L‖d‖²) until the plain or the quadratic test holds",
              Settings.of(
                  new Setting("delta", "δ of the plain test; 0 drops that test", 0, NON_NEGATIVE),
                  new Setting(
                      "gamma", "γ of the quadratic test; 0 drops that test", 0.25, NON_NEGATIVE),
                  RHO.with(0.9),
                  new Setting(
                      "descent", "c, the descent sought of the next direction", 0.51, FRACTION),
                  new Setting("lipschitz", "L₀, the least Lipschitz constant", 3, POSITIVE),
                  new Setting("by-slope", "start from |φ′(0)| in place of ‖g‖²", 0, SWITCH)),
              LineSearches::lipschitzArmijo),
          new NamedSearch(
              "grippo-lucidi",
              "Grippo–Lucidi",
              "quadratic Armijo, and −c₂‖g‖² ≤ gᵀd⁺ ≤ −c₁‖g‖² for the next PRP direction",
              Settings.of(
                  DELTA,
                  RHO,
                  new Setting("tau", "τ: the first trial is τ|φ′(0)|/‖d‖²", 1, POSITIVE),
                  C1,
                  new Setting(
                      "c2", "c₂, the greatest descent of the next direction", 100, POSITIVE)),
              LineSearches::grippoLucidi),
          new NamedSearch(
              "dai-armijo",
              "Dai's Armijo",
              "Armijo, and gᵀd⁺ ≤ −c₁‖d⁺‖² for the next PRP direction",
              Settings.of(DELTA, RHO, C1.with(1e-4)),
              Backtracking::daiArmijo));

  /** Returns the built-in line search with this id. */
  public static LineSearch get(String id) {
    return Extensions.of(new LineSearches()).get(LineSearch.class, id);
  }

  @Override
  public List<LineSearch> entries() {
    return ALL;
  }

  private static StepFinder wolfe(Settings settings) {
    FirstTrial first =
        settings.get("same-length") == 1 ? FirstTrial.sameLength() : FirstTrial.PROBED;
    return new Wolfe(below(settings, "delta", "sigma"), settings.get("sigma"), first);
  }

  private static StepFinder lipschitzArmijo(Settings settings) {
    if (settings.get("delta") >= 1 || settings.get("delta") + settings.get("gamma") == 0) {
      throw new BadInputException(
          "The setting 'delta' must be below 1, and either it or 'gamma' must be above 0.");
    }
    return Backtracking.lipschitzArmijo(settings);
  }

  private static StepFinder grippoLucidi(Settings settings) {
    if (settings.get("c2") <= 1) {
      throw new BadInputException("The setting 'c2' must be above 1.");
    }
    return Backtracking.grippoLucidi(settings);
  }

  /** Returns a setting that must be less than another for an acceptable step to exist. */
  private static double below(Settings settings, String name, String limit) {
    if (settings.get(name) >= settings.get(limit)) {
      throw new BadInputException(
          "The setting '%s' must be below '%s'. Change either; they now stand at: %s."
              .formatted(name, limit, settings));
    }
    return settings.get(name);
  }
}
