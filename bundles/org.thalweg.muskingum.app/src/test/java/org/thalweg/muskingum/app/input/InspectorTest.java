package org.thalweg.muskingum.app.input;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.InputOptions;
import org.thalweg.gauges.ParsedOptions;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Origin;
import org.thalweg.gauges.series.Readings;
import org.thalweg.gauges.series.Role;

class InspectorTest {
  @Test
  void listsALargeCatalogueWithoutReadingItsValues() {
    var unread =
        new GaugeRecord.Reader() {
          @Override
          public Readings read(Consumer<Warning> warn) {
            throw new AssertionError("The values were read.");
          }

          @Override
          public Optional<List<LocalDate>> catalogued() {
            return Optional.of(List.of(LocalDate.of(1990, 1, 1), LocalDate.of(2020, 1, 1)));
          }
        };
    var inspector = new Inspector(ParsedOptions.of(InputOptions.NONE));
    var label =
        new Label(
            "//WEIR/FLOW//1MIN//", "", List.of("WEIR"), Role.UNKNOWN, FlowEvidence.FLOW, null);

    inspector.addUnused(List.of(new GaugeRecord(Origin.ofFormat(), label, 4_000_000, unread)));

    Inspection result = inspector.result("big.dss", "HEC-DSS");
    assertEquals("1990-01-01", result.series().get(0).start());
    assertEquals(
        List.of("values-not-read"), result.warnings().stream().map(Warning::code).toList());
  }
}
