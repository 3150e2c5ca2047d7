package org.thalweg.muskingum.app.input;

import java.nio.file.Path;
import org.thalweg.gauges.GaugeMixin;
import org.thalweg.gauges.InputOption;
import picocli.CommandLine.Option;

/** The input options of every command that reads floods, as a picocli mixin. */
public final class InputMixin extends GaugeMixin {
  @Option(
      names = "--flood",
      order = 21,
      paramLabel = "NAME",
      description = "One of a file's several floods, by name or number.")
  void flood(String value) {
    set(InputOption.FLOOD, value);
  }

  @Option(
      names = "--inflow",
      order = 23,
      paramLabel = "COLUMN",
      description = "The inflow, by column name, letter or gauge id.")
  void inflow(String value) {
    set(InputOption.INFLOW, value);
  }

  @Option(
      names = "--outflow",
      order = 24,
      paramLabel = "COLUMN",
      description = "The outflow, by column name, letter or gauge id.")
  void outflow(String value) {
    set(InputOption.OUTFLOW, value);
  }

  @Option(
      names = "--outflow-file",
      order = 25,
      paramLabel = "FILE",
      description = "A second file with the downstream gauge, joined on the common period.")
  void outflowFile(Path value) {
    set(InputOption.OUTFLOW_FILE, value.toString());
  }
}
