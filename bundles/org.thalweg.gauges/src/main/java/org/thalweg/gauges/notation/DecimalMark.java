package org.thalweg.gauges.notation;

/** What parts the whole of a number from its fraction. The other mark then groups thousands. */
public enum DecimalMark {
  POINT,
  COMMA
}
