package org.thalweg.muskingum.app.tradeoff;

import java.util.List;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.app.model.ModelOptions;

/**
 * One trade-off curve to draw.
 *
 * @param criteria the ids of two objectives, each summed over all the floods; or of one, which then
 *     sets the first of two floods against the second; or none, for the usual choice
 * @param points how many are wanted on the curve
 */
public record TradeoffRequest(
    List<ImportedFlood> floods, ModelOptions model, List<String> criteria, int points, long seed) {
  public static final int USUAL_POINTS = 50;
  public static final long USUAL_SEED = 1;

  public TradeoffRequest {
    floods = List.copyOf(floods);
    criteria = List.copyOf(criteria);
  }
}
