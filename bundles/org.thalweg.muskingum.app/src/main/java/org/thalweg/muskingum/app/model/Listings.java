package org.thalweg.muskingum.app.model;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Listing;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.CatalogueOf;
import org.thalweg.engine.core.Extension;
import org.thalweg.engine.core.Extensions;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.app.channel.ChannelModel;
import org.thalweg.muskingum.fit.Objective;

/** {@code thalweg list models} and {@code thalweg list objectives}. */
@Component
@CatalogueOf(Listing.class)
public final class Listings implements Catalogue<Listing> {
  @Override
  public List<Listing> entries() {
    return List.of(
        new Models(), Listing.of("objectives", "What calibrate can minimise", Objective.class));
  }

  /**
   * A channel's models are no extensions, since each needs its channel, but they are listed too.
   */
  private static final class Models implements Listing {
    @Override
    public String id() {
      return "models";
    }

    @Override
    public String name() {
      return "Storage laws and channel models for calibrate and route";
    }

    @Override
    public List<? extends Extension> items(Extensions extensions) {
      return Stream.<Extension>concat(
              extensions.all(StorageLaw.class).stream(), ChannelModel.ALL.stream())
          .toList();
    }
  }
}
