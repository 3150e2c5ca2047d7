package org.thalweg.muskingum.app.model;

import java.nio.file.Path;
import java.util.List;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.muskingum.Flood;
import org.thalweg.muskingum.app.input.ImportedFlood;

/** Takes floods from the form in which they were read to the one in which they are routed. */
public final class Floods {
  private Floods() {}

  /** Returns a flood ready to route, or refuses it by name. */
  public static Flood routable(ImportedFlood imported) {
    try {
      return Flood.of(imported.hours(), imported.inflow(), imported.outflow())
          .withStart(imported.startTime().orElse(null));
    } catch (BadInputException e) {
      throw new BadInputException(imported.name() + ": " + e.getMessage(), e);
    }
  }

  /** Returns a flood ready to compare with a routing, or refuses it by name. */
  public static Flood observed(ImportedFlood imported) {
    Flood flood = routable(imported.requireOutflow());
    if (flood.observedRows().length < 2) {
      throw new BadInputException(
          imported.name()
              + ": fewer than 2 rows have both an inflow and an outflow. Choose a period that both gauges cover.");
    }
    return flood;
  }

  /**
   * Returns the flow unit of some floods; empty if none states it.
   *
   * @throws BadInputException if they state different ones
   */
  public static String commonUnit(List<ImportedFlood> floods) {
    List<String> units =
        floods.stream()
            .map(ImportedFlood::unit)
            .filter(unit -> !unit.isEmpty())
            .distinct()
            .toList();
    if (units.size() > 1) {
      throw new BadInputException(
          "The floods are in different units ("
              + String.join(", ", units)
              + "). Convert them to one with --unit.");
    }
    return units.isEmpty() ? "" : units.get(0);
  }

  /** Returns the files that some floods were read from. */
  public static List<Path> sources(List<ImportedFlood> floods) {
    return floods.stream()
        .flatMap(flood -> List.of(flood.source().file(), flood.source().outflowFile()).stream())
        .filter(file -> !file.isEmpty())
        .map(Path::of)
        .toList();
  }

  /** Returns a flood with its inflow and its outflow exchanged. */
  public static ImportedFlood swapped(ImportedFlood flood) {
    ImportedFlood.Source source = flood.requireOutflow().source();
    boolean twoFiles = !source.outflowFile().isEmpty();
    return new ImportedFlood(
        flood.name(),
        new ImportedFlood.Source(
            twoFiles ? source.outflowFile() : source.file(),
            twoFiles ? "" : source.sheet(),
            twoFiles ? "" : source.time(),
            source.outflow(),
            source.inflow(),
            twoFiles ? source.file() : ""),
        flood.start(),
        flood.hours(),
        flood.outflow(),
        flood.inflow(),
        flood.unit(),
        flood.warnings());
  }
}
