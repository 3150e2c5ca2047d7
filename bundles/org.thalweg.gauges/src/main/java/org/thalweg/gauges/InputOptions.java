package org.thalweg.gauges;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Whatever is left out is worked out from the file.
 *
 * @param values each as it would be typed on the command line
 */
public record InputOptions(Map<InputOption, String> values) {
  /** Leaves everything to the reader. */
  public static final InputOptions NONE = new InputOptions(Map.of());

  public InputOptions {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** Returns these options with one set, or cleared if the value is null or blank. */
  public InputOptions with(InputOption option, @Nullable String value) {
    Map<InputOption, String> changed = new TreeMap<>(values);
    if (value == null || value.isBlank()) {
      changed.remove(option);
    } else {
      changed.put(option, value.strip());
    }
    return new InputOptions(changed);
  }

  public Optional<String> get(InputOption option) {
    return Optional.ofNullable(values.get(option));
  }

  public boolean has(InputOption option) {
    return values.containsKey(option);
  }
}
