package org.thalweg.gauges.series;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.units.FlowUnit;

/**
 * What a file says about one of its series.
 *
 * @param letter of its column; empty if it has no column of its own
 * @param aliases whatever else a user may call it, such as its gauge's id or its sheet's name
 * @param quantity what it holds instead, if the evidence rules out a flow
 * @param owner its structure or its table's title, where others of the file have the same name
 */
public record Label(
    String name,
    String letter,
    List<String> aliases,
    Role role,
    FlowEvidence evidence,
    @Nullable FlowUnit unit,
    @Nullable Quantity quantity,
    String owner) {
  /** Creates a label that says nothing of another quantity, and needs no owner. */
  public Label(
      String name,
      String letter,
      List<String> aliases,
      Role role,
      FlowEvidence evidence,
      @Nullable FlowUnit unit) {
    this(name, letter, aliases, role, evidence, unit, null, "");
  }

  /** Returns this label for a series that is no flow. */
  public Label holding(Quantity other) {
    return new Label(name, letter, aliases, role, FlowEvidence.NO_FLOW, unit, other, owner);
  }

  /** Returns this label with the name of its structure or table before its own. */
  public Label ownedBy(String title) {
    return new Label(name, letter, aliases, role, evidence, unit, quantity, title);
  }

  /** Returns the name with its owner, such as "Alder Weir: Inflow". */
  public String fullName() {
    return owner.isEmpty() ? name : owner + ": " + name;
  }

  /** Returns the label for a message, such as "Inflow [B]". */
  public String describe() {
    return (owner.isEmpty() ? "" : owner + ": ") + describe(name, letter);
  }

  /** Names a column for a message. */
  public static String describe(String name, String letter) {
    return letter.isEmpty()
        ? name
        : name.isEmpty()
            ? (letter.contains(":") ? "columns " : "column ") + letter
            : name + " [" + letter + "]";
  }
}
