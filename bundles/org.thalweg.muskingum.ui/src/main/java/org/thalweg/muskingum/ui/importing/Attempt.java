package org.thalweg.muskingum.ui.importing;

import java.util.List;
import java.util.Optional;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;
import org.thalweg.muskingum.app.input.FloodFile;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.tables.write.Table;

/**
 * What came of reading a file under some options.
 *
 * @param floods none if the file was refused
 * @param refusal empty unless it was
 * @param cells the file as it is written
 */
record Attempt(
    FloodFile file,
    InputOptions options,
    FloodFile.Choices choices,
    List<ImportedFlood> floods,
    String refusal,
    Table cells) {

  /** Reads the file. This may take seconds, so it is not for the UI thread. */
  static Attempt of(FloodFile file, InputOptions options) {
    List<ImportedFlood> floods = List.of();
    String refusal = "";
    try {
      floods = file.floods(options);
    } catch (BadInputException e) {
      refusal = e.getMessage();
    }
    String sheet =
        floods.isEmpty()
            ? options.get(InputOption.SHEET).orElse("")
            : floods.get(0).source().sheet();
    return new Attempt(file, options, file.choices(options), floods, refusal, file.cells(sheet));
  }

  /**
   * Returns whether the file gave one flood, with nothing assumed and no second file to ask for.
   */
  boolean isClean() {
    return floods.size() == 1
        && warnings().isEmpty()
        && (floods.get(0).hasOutflow() || floods.get(0).source().namesInflow());
  }

  Optional<ImportedFlood> first() {
    return floods.stream().findFirst();
  }

  List<String> warnings() {
    return floods.stream()
        .flatMap(f -> f.warnings().stream())
        .map(Warning::message)
        .distinct()
        .toList();
  }
}
