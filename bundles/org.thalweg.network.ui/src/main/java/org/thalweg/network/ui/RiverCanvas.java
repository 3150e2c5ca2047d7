package org.thalweg.network.ui;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.jspecify.annotations.Nullable;
import org.thalweg.network.app.drawing.RiverMap;
import org.thalweg.workbench.widgets.Look;

/**
 * The drawing of a river. The wheel or + and − zoom it, dragging or the arrow keys pan it, and a
 * double click or 0 shows it whole. A click selects a point or a reach.
 */
final class RiverCanvas {
  private static final double ZOOM_STEP = 1.25;
  private static final int PAN_STEP = 40;

  /** A press that moves further than this many pixels is a drag. */
  private static final int STEADY = 3;

  private static final double NEAR_POINT = 9;
  private static final double NEAR_REACH = 6;

  private final Canvas canvas;
  private final Viewport view = new Viewport();
  private @Nullable Scene scene;
  private Selection selection = Selection.NONE;
  private Consumer<Selection> listener = any -> {};
  private @Nullable Point held;
  private boolean dragged;

  RiverCanvas(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(Look.PAPER);
    canvas.addListener(SWT.Paint, this::paint);
    canvas.addListener(SWT.Resize, event -> refit());
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, event -> change(view::reset));
    canvas.addListener(
        SWT.MouseWheel,
        event ->
            change(
                () -> view.zoom(Math.pow(ZOOM_STEP, Math.signum(event.count)), event.x, event.y)));
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
  }

  void onSelect(Consumer<Selection> listener) {
    this.listener = listener;
  }

  void show(Scene next, Selection chosen) {
    scene = next;
    selection = chosen;
    refit();
  }

  void select(Selection chosen) {
    selection = chosen;
    Scene shown = scene;
    int row = shown == null ? -1 : shown.rowOf(chosen.name());
    if (shown != null && row >= 0 && !chosen.isReach()) {
      view.reveal(shown.map().east()[row], shown.map().north()[row]);
    }
    canvas.redraw();
  }

  private void refit() {
    if (scene != null && scene.study().table().size() > 0) {
      view.fit(scene.map(), canvas.getSize().x, canvas.getSize().y - RiverPainter.LEGEND_HEIGHT);
    }
    canvas.redraw();
  }

  private void change(Runnable ofView) {
    ofView.run();
    canvas.redraw();
  }

  private void paint(Event event) {
    if (scene != null) {
      new RiverPainter(event.gc, canvas.getSize(), scene, view).paint(selection);
    }
  }

  private void press(Event event) {
    canvas.setFocus();
    held = event.button == 1 ? new Point(event.x, event.y) : null;
    dragged = false;
  }

  private void move(Event event) {
    Point from = held;
    if (from == null) {
      String tip = at(event.x, event.y).map(under -> Look.literal(under.name())).orElse(null);
      if (!Objects.equals(tip, canvas.getToolTipText())) {
        canvas.setToolTipText(tip);
        canvas.setCursor(tip == null ? null : canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
      }
    } else if (dragged || Math.hypot(event.x - from.x, event.y - from.y) > STEADY) {
      dragged = true;
      held = new Point(event.x, event.y);
      change(() -> view.pan(event.x - from.x, event.y - from.y));
    }
  }

  private void release(Event event) {
    if (held != null && !dragged) {
      at(event.x, event.y).ifPresent(listener);
    }
    held = null;
  }

  private void key(Event event) {
    switch (event.character == 0 ? event.keyCode : event.character) {
      case '+', '=' -> view.zoom(ZOOM_STEP);
      case '-' -> view.zoom(1 / ZOOM_STEP);
      case '0' -> view.reset();
      case SWT.ARROW_LEFT -> view.pan(PAN_STEP, 0);
      case SWT.ARROW_RIGHT -> view.pan(-PAN_STEP, 0);
      case SWT.ARROW_UP -> view.pan(0, PAN_STEP);
      case SWT.ARROW_DOWN -> view.pan(0, -PAN_STEP);
      default -> {}
    }
    canvas.redraw();
  }

  /** Returns the nearest point if one is near, and else the nearest reach. */
  private Optional<Selection> at(int x, int y) {
    Scene shown = scene;
    if (shown == null) {
      return Optional.empty();
    }
    RiverMap map = shown.map();
    int point = -1;
    int reach = -1;
    double toPoint = NEAR_POINT;
    double toReach = NEAR_REACH;
    for (int row = 0; row < map.east().length; row++) {
      double fromX = view.x(map.east()[row]) - x;
      double fromY = view.y(map.north()[row]) - y;
      if (Math.hypot(fromX, fromY) < toPoint) {
        toPoint = Math.hypot(fromX, fromY);
        point = row;
      }
      if (!map.network().isOutlet(row)) {
        int next = map.network().downstream(row);
        double bend = view.x(map.bendEast(row)) - x;
        double distance =
            Math.min(
                fromOrigin(fromX, fromY, bend, fromY),
                fromOrigin(
                    bend, fromY, view.x(map.east()[next]) - x, view.y(map.north()[next]) - y));
        reach = distance < toReach ? row : reach;
        toReach = Math.min(toReach, distance);
      }
    }
    return point >= 0 || reach >= 0
        ? Optional.of(new Selection(shown.name(point >= 0 ? point : reach), point < 0))
        : Optional.empty();
  }

  /** Returns the distance from the origin to a segment. */
  private static double fromOrigin(double x0, double y0, double x1, double y1) {
    double squared = (x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0);
    double along = squared == 0 ? 0 : -(x0 * (x1 - x0) + y0 * (y1 - y0)) / squared;
    double share = Math.max(0, Math.min(1, along));
    return Math.hypot(x0 + share * (x1 - x0), y0 + share * (y1 - y0));
  }
}
