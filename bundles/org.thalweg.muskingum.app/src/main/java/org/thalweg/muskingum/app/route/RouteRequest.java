package org.thalweg.muskingum.app.route;

import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.ParameterSet;

/**
 * One inflow to route.
 *
 * @param flood whose outflow may be missing throughout
 * @param highestFittedInflow the peak of the floods that the parameters were fitted to; NaN if
 *     unknown
 */
public record RouteRequest(
    ImportedFlood flood, ParameterSet parameters, double highestFittedInflow) {
  public static RouteRequest of(ImportedFlood flood, ParameterSet parameters) {
    return new RouteRequest(flood, parameters, Double.NaN);
  }
}
