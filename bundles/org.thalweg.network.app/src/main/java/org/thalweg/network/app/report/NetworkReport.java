package org.thalweg.network.app.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.thalweg.charts.Plot;
import org.thalweg.engine.core.Extensions;
import org.thalweg.muskingum.LinearReach;
import org.thalweg.network.app.hms.BasinExport;
import org.thalweg.network.app.hms.BasinFile;
import org.thalweg.network.app.input.River;
import org.thalweg.network.app.route.NetworkResult;
import org.thalweg.network.app.route.RoutedRiver;
import org.thalweg.reports.ExtraFormat;
import org.thalweg.reports.Report;
import org.thalweg.tables.write.Sheet;
import org.thalweg.tables.write.Table;

/** The report of a routed or calibrated network. */
public final class NetworkReport implements Report {
  /** What ends the name of an HEC-HMS basin file. */
  public static final String BASIN = ".basin";

  private final NetworkResult result;
  private final Extensions extensions;
  private @Nullable RoutedRiver routed;

  /** Reports a result, whose reaches' models are among these extensions. */
  public NetworkReport(NetworkResult result, Extensions extensions) {
    this.result = result;
    this.extensions = extensions;
  }

  /** Returns the flows, which are routed when they are first asked for. */
  public synchronized RoutedRiver routed() {
    if (routed == null) {
      routed = RoutedRiver.of(result, extensions);
    }
    return routed;
  }

  /** Routes each record of the validation. */
  public List<RoutedRiver> validation() {
    return result.validation().stream()
        .map(flows -> routed().on(new River(result.table(), flows, extensions)))
        .toList();
  }

  @Override
  public String summary() {
    return NetworkSummary.of(result, this::routed);
  }

  @Override
  public Object json() {
    return NetworkJson.of(result, this::routed);
  }

  @Override
  public boolean converged() {
    return result.converged();
  }

  @Override
  public List<Sheet> sheets() {
    return new NetworkWorkbook(result, routed(), validation()).sheets();
  }

  /** Returns the flows of a routing, or the fitted network of a calibration. */
  @Override
  public Optional<Table> table() {
    return Optional.of(
        result.search() == null
            ? NetworkTables.flows(routed(), routed().river().rows().toArray())
            : NetworkTables.network(result));
  }

  @Override
  public List<Plot> plots() {
    return NetworkPlots.all(result, routed(), validation());
  }

  @Override
  public List<ExtraFormat> extraFormats() {
    return result.table().isBasin()
        ? List.of(new ExtraFormat("HEC-HMS basin", BASIN, out -> out.write(basinFile())))
        : List.of();
  }

  private byte[] basinFile() {
    Map<String, LinearReach> reaches = new HashMap<>();
    result
        .reaches()
        .forEach(one -> one.linear().ifPresent(reach -> reaches.put(one.name(), reach)));
    return BasinExport.with(
        new BasinFile(result.table().place(), result.table().basinFile()), reaches);
  }

  @Override
  public List<Path> sources() {
    List<String> files = new ArrayList<>(result.flows().files());
    result.validation().forEach(flows -> files.addAll(flows.files()));
    files.add(result.table().file());
    return files.stream().filter(file -> !file.isEmpty()).map(Path::of).toList();
  }
}
