package org.thalweg.gauges.formats;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.cli.Listing;
import org.thalweg.engine.core.Extension;
import org.thalweg.engine.core.Extensions;
import org.thalweg.muskingum.app.formats.SeriesFormat;

/** {@code thalweg list formats}: the kinds of table, then every {@link SeriesFormat}. */
@Component(service = Listing.class)
public final class FormatListing implements Listing {
  private record TableKind(String id, String name, String description) implements Extension {}

  private static final List<Extension> TABLES =
      List.of(
          new TableKind("xlsx", "Excel workbook", ".xlsx and .xlsm"),
          new TableKind("ods", "OpenDocument spreadsheet", ".ods, as LibreOffice saves it"),
          new TableKind("xls", "Excel 97-2003 workbook", ".xls"),
          new TableKind(
              "csv",
              "Text table",
              "Any usual separator; exports of USGS, HEC-DSS, EA, NRFA, GRDC, WSC, BoM and GKD"));

  @Override
  public String id() {
    return "formats";
  }

  @Override
  public String name() {
    return "Kinds of file from which flows are read";
  }

  @Override
  public List<Extension> items(Extensions extensions) {
    return Stream.concat(TABLES.stream(), extensions.all(SeriesFormat.class).stream()).toList();
  }
}
