package org.thalweg.muskingum.fit;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.CatalogueOf;
import org.thalweg.muskingum.objective.KlingGupta;
import org.thalweg.muskingum.objective.LogSquares;
import org.thalweg.muskingum.objective.PeakError;
import org.thalweg.muskingum.objective.StorageBalance;
import org.thalweg.muskingum.objective.WeightedSquares;

/** The built-in objectives. */
@Component
@CatalogueOf(Objective.class)
public final class Objectives implements Catalogue<Objective> {
  /** The sum of squared errors. */
  public static final Objective SSQ =
      new WeightedSquares("ssq", "Sum of squares", "Every squared error counts alike", 0);

  /** Squared errors weighted by (Q + mean Q) / (2 mean Q), with Q the observed outflow. */
  public static final Objective PEAK_WEIGHTED =
      new WeightedSquares(
          "peak-weighted",
          "Peak-weighted sum of squares",
          "Squared errors times (Q + mean Q) / (2 mean Q), for high flows",
          0.5);

  /** Squared errors of the logarithms, which gives low flows their say. */
  public static final Objective LOG = new LogSquares();

  /** One minus the Kling–Gupta efficiency. */
  public static final Objective KGE = new KlingGupta();

  /**
   * The squared error of the highest flow. Alone it cannot settle a model; it is for trade-offs.
   */
  public static final Objective PEAK = new PeakError();

  /**
   * The imbalance of observed storage, for Gill's law. It routes nothing, so has no value for
   * flows.
   */
  public static final Objective STORAGE_BALANCE = new StorageBalance();

  /** Creates the catalogue. */
  public Objectives() {}

  @Override
  public List<Objective> entries() {
    return List.of(SSQ, PEAK_WEIGHTED, LOG, KGE, PEAK, STORAGE_BALANCE);
  }
}
