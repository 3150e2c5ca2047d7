package org.thalweg.workbench.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.thalweg.charts.Drawing;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Span;
import org.thalweg.workbench.user.Screens;

/**
 * A plot on screen. The wheel zooms, dragging pans, a double click shows all, values follow the
 * pointer, and the menu copies or saves it.
 *
 * <p>It is drawn off the UI thread and only while visible, so {@link #show} is cheap. A contour
 * function is called on that other thread.
 */
public final class Chart {
  /** The spans that the user has zoomed or panned to. */
  record View(Span x, Span y) {}

  private final Canvas canvas;
  private final Preview painter;
  private final ChartGestures gestures;
  private @Nullable Plot plot;
  private @Nullable View view;
  private @Nullable Drawing drawing;
  private @Nullable Image image;
  private String message = "";
  private boolean stale;

  /** Starts empty. */
  public Chart(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    canvas.setBackground(Look.PAPER);
    canvas.setData(this);
    painter = new Preview(canvas, this::showMessage);
    gestures = new ChartGestures(this);
    ChartMenu.attach(this);
    canvas.addPaintListener(event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> refresh());
    canvas.addListener(SWT.ZoomChanged, event -> refresh());
    canvas.addListener(SWT.Dispose, event -> setImage(null));
  }

  /** Returns the widget, to lay it out. */
  public Canvas control() {
    return canvas;
  }

  /** Shows a plot. The user's zoom is kept if the title and the axes' labels are the same. */
  public void show(Plot next) {
    if (plot == null || !subject(plot).equals(subject(next))) {
      view = null;
    }
    plot = next;
    message = "";
    refresh();
  }

  /** Shows words in place of a plot: what to do to get one, or why there is none. */
  public void showMessage(String text) {
    plot = null;
    drawing = null;
    message = text;
    setImage(null);
    canvas.redraw();
  }

  /** Hears of clicks on a data point. */
  public void onPick(Consumer<Drawing.Hit> listener) {
    gestures.onPick(listener);
  }

  /** Lets the user drag out a stretch of the x axis. Panning then needs the Shift key. */
  public void onSpan(Consumer<Span> listener) {
    gestures.onSpan(listener);
  }

  /** Returns the plot as the user sees it, zoomed and panned. */
  public Optional<Plot> plot() {
    View zoom = view;
    return Optional.ofNullable(plot).map(whole -> zoom == null ? whole : zoomed(whole, zoom));
  }

  /** A record through time moves only along it, and its flows always fill the height. */
  private static Plot zoomed(Plot whole, View zoom) {
    return whole.x().isTime() ? whole.withView(zoom.x()) : whole.withView(zoom.x(), zoom.y());
  }

  /** Returns the drawing that is on screen, which may lag a moment behind {@link #plot}. */
  public Optional<Drawing> drawing() {
    return Optional.ofNullable(drawing);
  }

  Optional<View> view() {
    return Optional.ofNullable(view);
  }

  void zoomTo(View next) {
    view = next;
    refresh();
  }

  void showAll() {
    view = null;
    refresh();
  }

  private static String subject(Plot plot) {
    return String.join("\n", plot.title(), plot.x().label(), plot.y().label());
  }

  private void refresh() {
    stale = true;
    canvas.redraw();
  }

  private void paint(GC gc) {
    if (stale) {
      stale = false;
      plot().ifPresent(this::draw);
    }
    if (image != null) {
      gc.drawImage(image, 0, 0);
      gestures.paint(gc);
    } else if (!message.isEmpty()) {
      paintMessage(gc);
    }
  }

  private void draw(Plot visible) {
    Point size = canvas.getSize();
    int zoom = Picture.zoomOf(canvas);
    double textScale = Screens.textScale();
    painter.request(
        () -> Picture.of(visible, Math.max(size.x, 80), Math.max(size.y, 80), zoom, textScale),
        picture -> {
          if (plot != null) {
            drawing = picture.drawing();
            setImage(picture.toImage(canvas.getDisplay()));
            canvas.redraw();
          }
        });
  }

  private void paintMessage(GC gc) {
    Point size = canvas.getSize();
    var text = new TextLayout(canvas.getDisplay());
    int width = Math.max(1, Math.min(size.x - 40, 520));
    text.setText(message);
    text.setFont(canvas.getFont());
    text.setWidth(width);
    text.setAlignment(SWT.CENTER);
    gc.setForeground(Look.MUTED);
    text.draw(gc, (size.x - width) / 2, (size.y - text.getBounds().height) / 2);
    text.dispose();
  }

  private void setImage(@Nullable Image next) {
    if (image != null) {
      image.dispose();
    }
    image = next;
  }
}
