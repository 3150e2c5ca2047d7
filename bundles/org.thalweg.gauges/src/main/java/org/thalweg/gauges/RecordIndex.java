package org.thalweg.gauges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.thalweg.gauges.series.FlowEvidence;
import org.thalweg.gauges.series.GaugeRecord;
import org.thalweg.gauges.series.Label;
import org.thalweg.gauges.series.Names;
import org.thalweg.gauges.series.Pathname;

/** Finds flows by their whole names, in a time that does not grow with the size of a basin. */
final class RecordIndex {
  /** From the surest way of naming a record to the least sure. */
  private enum Way {
    AS_WRITTEN,
    NAME,
    ALIAS,
    WITHOUT_FLOW_WORDS,
    FILE
  }

  private record Key(Way way, String text) {}

  private final List<GaugeRecord> records;
  private final Map<Key, List<GaugeRecord>> byKey = new HashMap<>();

  /** Takes the name of its file for each record that is the only flow there. */
  RecordIndex(List<GaugeRecord> records, Map<GaugeRecord, String> fileNames) {
    this.records = records;
    for (GaugeRecord record : records) {
      Label label = record.label();
      Set<Key> keys = new HashSet<>();
      keys.add(new Key(Way.AS_WRITTEN, record.describe()));
      keys.add(new Key(Way.AS_WRITTEN, label.name()));
      keys.add(new Key(Way.NAME, Names.key(label.name())));
      keys.add(new Key(Way.NAME, Names.key(label.fullName())));
      label.aliases().forEach(alias -> keys.add(new Key(Way.ALIAS, Names.key(alias))));
      keys.add(new Key(Way.WITHOUT_FLOW_WORDS, Names.placeKey(label.name())));
      keys.add(new Key(Way.FILE, Names.key(fileNames.getOrDefault(record, ""))));
      keys.forEach(key -> byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(record));
    }
  }

  List<GaugeRecord> named(String name) {
    Optional<Pathname> pattern = Pathname.pattern(name);
    if (pattern.isPresent()) {
      var place = new Key(Way.ALIAS, Names.key(pattern.get().place()));
      boolean open = place.text().isEmpty() || pattern.get().place().contains("*");
      List<GaugeRecord> found =
          Names.byPathname(
              name, open ? records : byKey.getOrDefault(place, List.of()), GaugeRecord::label);
      return found.size() == 1 ? found : likeliest(found);
    }
    for (Way way : Way.values()) {
      String text =
          switch (way) {
            case AS_WRITTEN -> name;
            case WITHOUT_FLOW_WORDS -> Names.placeKey(name);
            default -> Names.key(name);
          };
      List<GaugeRecord> found =
          text.isBlank() ? List.of() : byKey.getOrDefault(new Key(way, text), List.of());
      // A whole name is obeyed whatever its words suggest: Head Weir is a place, not a level.
      boolean whole = way == Way.AS_WRITTEN || way == Way.NAME;
      List<GaugeRecord> flows = whole && found.size() == 1 ? found : likeliest(found);
      if (!flows.isEmpty()) {
        return flows;
      }
    }
    return List.of();
  }

  /** Returns those that are most surely flows, and none that is ruled out. */
  static List<GaugeRecord> likeliest(List<GaugeRecord> records) {
    FlowEvidence best =
        records.stream()
            .map(GaugeRecord::evidence)
            .min(Comparator.naturalOrder())
            .orElse(FlowEvidence.NO_FLOW);
    return records.stream()
        .filter(r -> r.evidence() == best && best != FlowEvidence.NO_FLOW)
        .toList();
  }
}
