package org.thalweg.gauges.series;

import java.util.List;
import org.thalweg.gauges.notation.Term;

/** How likely a series is to be a flow that the user wants, from most to least. */
public enum FlowEvidence {
  /** It is called observed or measured. */
  OBSERVED,
  FLOW,
  /** Its name says nothing. */
  UNKNOWN,
  /** It was worked out, as a routed flow or a daily maximum is. */
  DERIVED,
  /** It is a stage, a rainfall or the like, or it holds no value at all. */
  NO_FLOW;

  /** Judges a series by its headings, of which the nearest that names a quantity decides. */
  public static FlowEvidence of(List<Heading> nearestFirst) {
    Heading quantity =
        nearestFirst.stream()
            .filter(h -> h.has(Term.FLOW, Term.OTHER_QUANTITY) || h.hasFlowUnit())
            .findFirst()
            .orElse(Heading.NONE);
    if (quantity.has(Term.OTHER_QUANTITY) && !quantity.hasFlowUnit()) {
      return NO_FLOW;
    }
    Heading making =
        nearestFirst.stream()
            .filter(h -> h.has(Term.OBSERVED, Term.DERIVED))
            .findFirst()
            .orElse(Heading.NONE);
    if (!making.isEmpty()) {
      return making.has(Term.DERIVED) ? DERIVED : OBSERVED;
    }
    return nearestFirst.stream().anyMatch(h -> h.namesFlow() || h.has(Term.VALUE)) ? FLOW : UNKNOWN;
  }

  /** Returns whether this is the likelier of the two. */
  public boolean isAbove(FlowEvidence other) {
    return compareTo(other) < 0;
  }
}
