package org.thalweg.network.app.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds room for names beside their points, first come first served. In pixels, with y down. */
public final class LabelSpots {
  /** From a point to the edge of its name. */
  public static final double GAP = 8;

  private static final double DOT = 6;

  /** The room that a name takes. */
  public record Spot(double left, double top, double width, double height) {
    private boolean overlaps(Spot other) {
      return left < other.left + other.width + 2
          && other.left < left + width + 2
          && top < other.top + other.height
          && other.top < top + height;
    }
  }

  private final List<Spot> taken = new ArrayList<>();

  /** Keeps names off a point. */
  public void avoid(double x, double y) {
    taken.add(new Spot(x - DOT / 2, y - DOT / 2, DOT, DOT));
  }

  /** Takes the first free spot of those above, below, left and right of a point, if any is. */
  public Optional<Spot> place(double x, double y, double width, double height) {
    List<Spot> spots =
        List.of(
            new Spot(x - width / 2, y - GAP - height, width, height),
            new Spot(x - width / 2, y + GAP, width, height),
            new Spot(x - GAP - width, y - height / 2, width, height),
            new Spot(x + GAP, y - height / 2, width, height));
    Optional<Spot> free =
        spots.stream().filter(spot -> taken.stream().noneMatch(spot::overlaps)).findFirst();
    free.ifPresent(taken::add);
    return free;
  }
}
