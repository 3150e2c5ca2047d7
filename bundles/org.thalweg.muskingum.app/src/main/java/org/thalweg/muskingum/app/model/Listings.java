package org.thalweg.muskingum.app.model;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Listing;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.CatalogueOf;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.fit.Objective;

/** {@code thalweg list models} and {@code thalweg list objectives}. */
@Component
@CatalogueOf(Listing.class)
public final class Listings implements Catalogue<Listing> {
  @Override
  public List<Listing> entries() {
    return List.of(
        Listing.of("models", "Storage laws for calibrate and route", StorageLaw.class),
        Listing.of("objectives", "What calibrate can minimise", Objective.class));
  }
}
