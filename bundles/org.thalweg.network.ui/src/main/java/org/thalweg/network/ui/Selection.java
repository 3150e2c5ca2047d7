package org.thalweg.network.ui;

/**
 * What the user is looking at. It goes by name, since rows come and go.
 *
 * @param name of a point
 * @param isReach whether it is the reach that leaves that point, and not the point itself
 */
record Selection(String name, boolean isReach) {
  static final Selection NONE = new Selection("", false);
}
