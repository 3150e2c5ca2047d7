package org.thalweg.muskingum.app;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Progress;
import org.thalweg.engine.method.Methods;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.StorageLaws;
import org.thalweg.muskingum.app.calibrate.Calibrate;
import org.thalweg.muskingum.app.calibrate.CalibrationOutcome;
import org.thalweg.muskingum.app.calibrate.CalibrationRequest;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.ModelOptions;
import org.thalweg.muskingum.fit.Objectives;

/** Floods and extensions for the tests of calibration and routing. */
public final class MadeFloods {
  public static final Extensions BUILT_IN = with();
  public static final ModelOptions LINEAR = ModelOptions.DEFAULT.withModel("linear");

  private MadeFloods() {}

  public static Extensions with(StorageLaw... more) {
    Catalogue<StorageLaw> added = () -> List.of(more);
    return Extensions.of(new StorageLaws(), added, new Objectives(), new Methods());
  }

  /** Returns the flood of Wilson (1974), Engineering Hydrology. */
  public static ImportedFlood wilson() {
    double[] inflow = {
      22, 23, 35, 71, 103, 111, 109, 100, 86, 71, 59, 47, 39, 32, 28, 24, 22, 21, 20, 19, 19, 18
    };
    double[] outflow = {
      22, 21, 21, 26, 34, 44, 55, 66, 75, 82, 85, 84, 80, 73, 64, 54, 44, 36, 30, 25, 22, 19
    };
    return flood("wilson", 6, inflow, outflow, "m³/s");
  }

  public static ImportedFlood flood(
      String name, double stepHours, double[] inflow, double[] outflow, String unit) {
    double[] hours = new double[inflow.length];
    Arrays.setAll(hours, row -> row * stepHours);
    var source = new ImportedFlood.Source(name + ".csv", "", "time", "inflow", "outflow", "");
    return new ImportedFlood(name, source, null, hours, inflow, outflow, unit, List.of());
  }

  /** Returns sixty hourly flows. */
  public static double[] hourly(DoubleUnaryOperator flow) {
    double[] flows = new double[60];
    Arrays.setAll(flows, flow::applyAsDouble);
    return flows;
  }

  /** Returns a bell on a base flow of 10. */
  public static double[] bell(double peakHours, double height, double widthHours) {
    return hourly(t -> 10 + height * Math.exp(-Math.pow((t - peakHours) / widthHours, 2)));
  }

  public static CalibrationOutcome calibrate(ModelOptions options, ImportedFlood... floods) {
    return Calibrate.run(CalibrationRequest.of(List.of(floods), options), BUILT_IN, Progress.NONE);
  }
}
