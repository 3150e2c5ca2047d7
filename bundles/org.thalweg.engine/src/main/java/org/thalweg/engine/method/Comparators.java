package org.thalweg.engine.method;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.thalweg.engine.method.Direction.conjugate;
import static org.thalweg.engine.method.Direction.spectral;
import static org.thalweg.engine.method.Direction.threeTerm;
import static org.thalweg.engine.setting.Setting.Range.NON_NEGATIVE;

import java.util.List;
import org.thalweg.engine.setting.Setting;

/** The established rules that the papers compare their own against. */
final class Comparators {
  private Comparators() {}

  static List<Method> classical() {
    return List.of(
        Source.of("Cauchy (1847)").method("sd", "Steepest descent", "β = 0", s -> conjugate(0)),
        Source.of("Fletcher and Reeves (1964)")
            .method("fr", "Fletcher–Reeves", "β = gg/pp", s -> conjugate(Beta.fr(s))),
        Source.of("Polak and Ribière (1969); Polyak (1969)")
            .method("prp", "Polak–Ribière–Polyak", "β = gy/pp", s -> conjugate(Beta.prp(s))),
        Source.of("Gilbert and Nocedal (1992)")
            .method(
                "prp-plus",
                "Non-negative PRP",
                "β = max(0, β_prp)",
                s -> conjugate(max(0, Beta.prp(s)))),
        Source.of("Hestenes and Stiefel (1952)")
            .method("hs", "Hestenes–Stiefel", "β = gy/dy", s -> conjugate(Beta.hs(s))),
        Source.of("Dai and Yuan (1999)")
            .method("dy", "Dai–Yuan", "β = gg/dy", s -> conjugate(Beta.dy(s))),
        Source.of("Fletcher (1987)")
            .method("cd", "Conjugate descent", "β = −gg/pd", s -> conjugate(Beta.cd(s))),
        Source.of("Liu and Storey (1991)")
            .method("ls", "Liu–Storey", "β = −gy/pd", s -> conjugate(Beta.ls(s))),
        Source.of("Al-Bayati and Al-Assady (1986)")
            .method("ba", "Al-Bayati–Al-Assady", "β = −yy/pd", s -> conjugate(-s.yy() / s.pd())),
        Source.of("Dai and Yuan (2001)")
            .method(
                "hsdy",
                "Hybrid of HS and DY",
                "β = max(0, min(β_hs, β_dy))",
                s -> conjugate(Beta.hsdy(s))));
  }

  /** Rules from a conjugacy or secant condition. */
  static List<Method> secantBased() {
    Source daiLiao = Source.of("Dai and Liao (2001)");
    Setting weight = new Setting("t", "t, the weight of gᵀs", 0.1, NON_NEGATIVE);
    return List.of(
        Source.of("Hager and Zhang (2005)")
            .search("hager-zhang")
            .restarts(new Restarts(0, 0, 0, false, 3))
            .method(
                "hz",
                "Hager–Zhang",
                "β = max(β_hs − 2·yy·gd/dy², −1/(‖d‖·min(0.01, ‖p‖)))",
                Comparators::hagerZhang),
        Source.of("Dai and Kou (2013)")
            .method("dk", "Dai–Kou", "β = β_hs − yy·gd/dy²", s -> conjugate(Beta.dk(s))),
        daiLiao.method(
            "dl",
            "Dai–Liao",
            "β = β_hs − t·gs/dy",
            weight,
            t -> s -> conjugate(Beta.hs(s) - t * s.gs() / s.dy())),
        daiLiao.method(
            "dl-plus",
            "Dai–Liao, non-negative HS part",
            "β = max(0, β_hs) − t·gs/dy",
            weight,
            t -> s -> conjugate(max(0, Beta.hs(s)) - t * s.gs() / s.dy())),
        Source.of("as in Ismael (2018)")
            .method(
                "hy",
                "Hideaki–Yasushi",
                "β = gg/D, D = 2(f₀ − f)/α",
                s -> conjugate(s.gg() / Beta.dyFromValues(s))));
  }

  /** Two-term variations on PRP and HS. */
  static List<Method> modifiedPrp() {
    Source viaAlhawarat = Source.of("as in Alhawarat, Mamat, Rivaie and Mohd");
    Source viaSulaiman = Source.of("as in Sulaiman, Mamat, Kamfa and Danlami (2020)");
    return List.of(
        Source.of("Wei, Yao and Liu (2006)")
            .method(
                "wyl", "Wei–Yao–Liu", "β = (gg − (‖g‖/‖p‖)·gp)/pp", s -> conjugate(u(s) / s.pp())),
        viaAlhawarat.method(
            "vhs", "WYL form of HS", "β = (gg − (‖g‖/‖p‖)·gp)/dy", s -> conjugate(u(s) / s.dy())),
        viaAlhawarat.method(
            "nprp", "Improved WYL", "β = (gg − (‖g‖/‖p‖)·|gp|)/pp", s -> conjugate(v(s) / s.pp())),
        viaAlhawarat.method(
            "nhs",
            "Improved WYL form of HS",
            "β = (gg − (‖g‖/‖p‖)·|gp|)/dy",
            s -> conjugate(v(s) / s.dy())),
        Source.of("Dai and Wen (2012)")
            .method(
                "dtprp",
                "Damped WYL",
                "β = (gg − (‖g‖/‖p‖)·|gp|)/(μ·|gd| + pp)",
                new Setting("mu", "μ, the weight of |gᵀd|", 1.2, NON_NEGATIVE),
                mu -> s -> conjugate(v(s) / (mu * abs(s.gd()) + s.pp()))),
        viaSulaiman.method("rmil", "RMIL", "β = gy/(dd − gd)", s -> conjugate(Beta.rmil(s))),
        viaSulaiman.method("rmil-star", "RMIL*", "β = gy/dd", s -> conjugate(Beta.rmilStar(s))),
        Source.of("Alhawarat et al. (2017)")
            .method(
                "azprp",
                "AZPRP",
                "β = max(0, gg − (‖s‖/‖y‖)·|gp|)/pp",
                s -> conjugate(max(0, s.gg() - sqrt(s.ss() / s.yy()) * abs(s.gp())) / s.pp())),
        Source.of("Kaelo et al. (2020)")
            .method(
                "pkt",
                "PKT hybrid",
                "β = (gy if 0 < gp < gg, else gg)/max(dy, −pd)",
                s ->
                    conjugate(
                        (0 < s.gp() && s.gp() < s.gg() ? s.gy() : s.gg()) / max(s.dy(), -s.pd()))),
        Source.of("Yu, Guan and Chen (2008)")
            .method(
                "ytprp",
                "Descent PRP",
                "β = β_prp − c·yy·gd/pp²",
                new Setting("c", "c, the weight of the correction", 1, NON_NEGATIVE),
                c -> s -> conjugate(Beta.prp(s) - c * s.yy() / s.pp() * (s.gd() / s.pp()))));
  }

  /** Rules that also weigh g or y. */
  static List<Method> spectralAndThreeTerm() {
    return List.of(
        Source.of("Zhang, Zhou and Li (2006)")
            .method(
                "mfr",
                "Modified FR",
                "β = β_fr; θ = dy/pp",
                s -> spectral(s.dy() / s.pp(), Beta.fr(s))),
        Source.of("as in Qiu, Cui, Xue and Yu (2013)")
            .method(
                "s-hsdy",
                "Spectral HSDY",
                "β = (ss/sy)·β_hsdy; θ = ss/sy",
                s -> spectral(s.ss() / s.sy(), s.ss() / s.sy() * Beta.hsdy(s))),
        Source.of("Birgin and Martínez (2001)")
            .method(
                "scaled-prp",
                "Scaled PRP",
                "θ = ss/sy; β = θ·gy/(θ_previous·pp)",
                s -> spectral(s.ss() / s.sy(), s.ss() / s.sy() * Beta.prp(s) / s.previousTheta())),
        Source.of("Cheng (2007)")
            .method(
                "ctprp",
                "Two-term descent PRP",
                "β = β_prp; θ = 1 + β·gd/gg",
                s -> SpectralMethods.descending(s, Beta.prp(s))),
        Source.of("Zhang, Zhou and Li (2006)")
            .method(
                "ztprp",
                "Three-term descent PRP",
                "d⁺ = −g + β_prp·d − (gd/pp)y",
                s -> threeTerm(Beta.prp(s), -s.gd() / s.pp())),
        Source.of("as in Qian and Cui (2014)")
            .method(
                "ssd",
                "Sufficient steepest descent",
                "d⁺ = −g + p − (gp/gg)g",
                s -> spectral(1 + s.gp() / s.gg(), 0).plusP(1)));
  }

  private static Direction hagerZhang(Step s) {
    double beta = Beta.hs(s) - 2 * s.yy() / s.dy() * (s.gd() / s.dy());
    return conjugate(max(beta, -1 / (sqrt(s.dd()) * min(0.01, sqrt(s.pp())))));
  }

  private static double u(Step s) {
    return s.gg() - sqrt(s.gg() / s.pp()) * s.gp();
  }

  private static double v(Step s) {
    return s.gg() - sqrt(s.gg() / s.pp()) * abs(s.gp());
  }
}
