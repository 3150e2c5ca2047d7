package org.thalweg.network.app.table;

import java.util.List;
import java.util.Locale;

/** The columns of a network's table. A storage law's exponents have columns of their own names. */
public enum Column {
  NAME("name", "point", "point name", "node", "station", "site", "reach", "link", "id", "from"),
  DOWNSTREAM(
      "downstream",
      "down stream",
      "downstream point",
      "downstream name",
      "downstream node",
      "downstream id",
      "drains to",
      "flows to",
      "down",
      "next",
      "to"),
  MODEL("model", "routing", "route", "method", "law"),
  K("k", "muskingum k", "travel time"),
  X("x", "muskingum x"),
  SUBREACHES("subreaches", "sub reaches", "number of subreaches", "cells", "steps"),
  ALPHA("alpha", "α"),
  LAG("lag", "lag time", "delay"),
  FIXED("fixed", "fix"),
  AREA("area", "drainage area", "catchment area", "basin area"),
  LOCAL("local", "local inflow", "local flow", "lateral inflow"),
  GAUGE("gauge", "gage", "gauge id", "gage id", "series", "observed", "station id", "site no"),
  WEIGHT("weight", "gauge weight"),
  LENGTH("length", "reach length"),
  SLOPE("slope", "bed slope"),
  ROUGHNESS("roughness", "manning", "manning n", "mannings n", "manning s n"),
  WIDTH("width", "bottom width"),
  SIDE_SLOPE("side slope"),
  REFERENCE_FLOW("reference flow"),
  EAST("east", "easting", "canvas x", "longitude", "lon"),
  NORTH("north", "northing", "canvas y", "latitude", "lat"),
  /** What a point is in HEC-HMS. */
  ELEMENT("hms element"),
  /** Where a diversion's other branch goes. */
  DIVERTS_TO("diverts to"),
  /** The other name of an HEC-HMS source's series. */
  FLOW_GAUGE("flow gage");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> spellings;

  Column(String... spellings) {
    this.spellings = List.of(spellings);
  }

  /** Returns the headings that mean this column, in lower case, the surest first. */
  List<String> spellings() {
    return spellings;
  }

  /** Returns the heading that we write, which is also the key of a row's cell. */
  public String key() {
    return switch (this) {
      case K -> "K";
      case ELEMENT -> "hms-element";
      case FLOW_GAUGE -> "flow-gage";
      default -> name().toLowerCase(Locale.ROOT).replace('_', '-');
    };
  }

  /** Returns whether the cells hold numbers. */
  public boolean isNumeric() {
    return switch (this) {
      case NAME, DOWNSTREAM, MODEL, FIXED, LOCAL, GAUGE, ELEMENT, DIVERTS_TO, FLOW_GAUGE -> false;
      default -> true;
    };
  }
}
