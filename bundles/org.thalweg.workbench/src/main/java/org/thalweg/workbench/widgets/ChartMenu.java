package org.thalweg.workbench.widgets;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.thalweg.charts.Figure;
import org.thalweg.charts.Plot;
import org.thalweg.tables.write.AtomicFile;

/** A chart's context menu: copy, save, and undo the zoom. */
final class ChartMenu {
  private static final int PRINT_ZOOM = 200;

  private final Chart chart;
  private final Canvas canvas;
  private final Menu menu;

  private ChartMenu(Chart chart) {
    this.chart = chart;
    canvas = chart.control();
    menu = new Menu(canvas);
  }

  static void attach(Chart chart) {
    new ChartMenu(chart).fill();
  }

  private void fill() {
    add("&Copy", this::copy);
    add("Save as &PNG…", plot -> save(plot, ".png", new Figure(List.of(plot))::writePng));
    add("Save as &SVG…", plot -> save(plot, ".svg", new Figure(List.of(plot))::writeSvg));
    add("Show &All", plot -> chart.showAll());
    canvas.setMenu(menu);
    canvas.addListener(SWT.MenuDetect, event -> event.doit = chart.plot().isPresent());
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            chart.plot().ifPresent(this::copy);
          }
        });
  }

  private void add(String text, Consumer<Plot> action) {
    var item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> chart.plot().ifPresent(action));
  }

  private void copy(Plot plot) {
    Point size = canvas.getSize();
    ImageData pixels = Picture.of(plot, size.x, size.y, PRINT_ZOOM, 1).pixels();
    var clipboard = new Clipboard(canvas.getDisplay());
    clipboard.setContents(new Object[] {pixels}, new Transfer[] {ImageTransfer.getInstance()});
    clipboard.dispose();
  }

  private void save(Plot plot, String ending, AtomicFile.Contents picture) {
    var type = new FileChooser.Type(ending.equals(".png") ? "PNG image" : "SVG drawing", ending);
    String name = plot.title().isEmpty() ? "chart" : plot.title();
    FileChooser.toSave(canvas.getShell(), "Save Chart", name, List.of(type))
        .ifPresent(file -> write(file, picture));
  }

  private void write(Path file, AtomicFile.Contents picture) {
    new Preview(canvas, fault -> MessageDialog.openError(canvas.getShell(), "Save Chart", fault))
        .request(
            () -> {
              AtomicFile.write(file, picture);
              return file;
            },
            written -> {});
  }
}
