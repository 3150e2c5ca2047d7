package org.thalweg.muskingum.fit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Reach;
import org.thalweg.muskingum.Router;

/** One flood's latest routings, so that several objectives at one point route it once. */
final class Routings {
  private final Model model;
  private final Flood flood;
  private final Router.Shortfall shortfall;

  /** Without sensitivities, and then with them. */
  private final @Nullable Router[] routers = new Router[2];

  private final double[][] values = new double[2][0];
  private final boolean[] complete = new boolean[2];

  Routings(Model model, Flood flood, Router.Shortfall shortfall) {
    this.model = model;
    this.flood = flood;
    this.shortfall = shortfall;
  }

  Flood flood() {
    return flood;
  }

  /** Returns a router that holds a reach's routing; null if the reach cannot route the flood. */
  @Nullable Router through(Reach reach, boolean withSensitivities) {
    int kind = withSensitivities ? 1 : 0;
    Router router = routers[kind];
    if (router == null) {
      router = new Router(model, flood, shortfall, withSensitivities);
      routers[kind] = router;
    }
    if (!Arrays.equals(values[kind], reach.values())) {
      values[kind] = reach.values();
      complete[kind] = router.route(reach);
    }
    return complete[kind] ? router : null;
  }
}
