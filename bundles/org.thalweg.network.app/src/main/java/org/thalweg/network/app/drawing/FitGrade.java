package org.thalweg.network.app.drawing;

import org.thalweg.charts.Colour;

/** The classes of fit by which a drawing colours its gauges. */
public enum FitGrade {
  GOOD("NSE 0.9 or more", Colour.GREEN),
  FAIR("NSE 0.5 to 0.9", Colour.ORANGE),
  POOR("NSE below 0.5", Colour.VERMILION),
  UNSCORED("Gauge", Colour.BLACK);

  private final String label;
  private final Colour colour;

  FitGrade(String label, Colour colour) {
    this.label = label;
    this.colour = colour;
  }

  /** Returns the class of a Nash–Sutcliffe efficiency, which may be NaN. */
  public static FitGrade of(double nse) {
    return nse >= 0.9 ? GOOD : nse >= 0.5 ? FAIR : nse < 0.5 ? POOR : UNSCORED;
  }

  /** Returns its words in a legend. */
  public String label() {
    return label;
  }

  /** Returns its colour. */
  public Colour colour() {
    return colour;
  }
}
