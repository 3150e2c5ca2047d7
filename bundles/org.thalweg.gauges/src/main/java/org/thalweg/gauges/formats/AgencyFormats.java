package org.thalweg.gauges.formats;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.thalweg.engine.core.Catalogue;
import org.thalweg.engine.core.CatalogueOf;
import org.thalweg.gauges.formats.dss.Dss;
import org.thalweg.muskingum.app.formats.SeriesFormat;

/** The built-in series formats. */
@Component
@CatalogueOf(SeriesFormat.class)
public final class AgencyFormats implements Catalogue<SeriesFormat> {
  @Override
  public List<SeriesFormat> entries() {
    return List.of(new Rdb(), new UsgsJson(), new Zrxp(), new Dss());
  }
}
