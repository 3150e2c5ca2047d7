package org.thalweg.gauges.notation;

/** What a word in a heading or a label means. The words themselves are in {@code words.txt}. */
public enum Term {
  INFLOW,
  OUTFLOW,
  /** A letter or short word, such as I, that means inflow only where nothing else is said. */
  INFLOW_SIGN,
  OUTFLOW_SIGN,
  FLOW,
  /** A word for whatever the file is about, such as "value" or "mean". */
  VALUE,
  OBSERVED,
  /** Worked out from the observations, such as "routed" or "maximum". */
  DERIVED,
  /** Anything that is measured but is no flow. Each of the next three implies it. */
  OTHER_QUANTITY,
  LEVEL,
  RAINFALL,
  TEMPERATURE,
  /** A remark on a value, such as its quality. */
  FLAG,
  TIME,
  TIME_SIGN,
  DATE,
  YEAR,
  MONTH,
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  ZONE,
  ORDINAL,
  GAUGE,
  EVENT,
  PARAMETER,
  UNIT,
  /** The label of a row that sums up those above it. */
  SUMMARY,
  FILLER
}
