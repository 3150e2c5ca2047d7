package org.thalweg.gauges.series;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.units.FlowUnit;

/**
 * What a file says about one of its series.
 *
 * @param letter of its column; empty if it has no column of its own
 * @param aliases whatever else a user may call it, such as its gauge's id or its sheet's name
 */
public record Label(
    String name,
    String letter,
    List<String> aliases,
    Role role,
    FlowEvidence evidence,
    @Nullable FlowUnit unit) {

  /** Returns the label for a message, such as "Inflow [B]". */
  public String describe() {
    return describe(name, letter);
  }

  /** Names a column for a message. */
  public static String describe(String name, String letter) {
    return letter.isEmpty()
        ? name
        : name.isEmpty() ? "column " + letter : name + " [" + letter + "]";
  }
}
