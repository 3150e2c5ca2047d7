package org.thalweg.window.driver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.thalweg.charts.Plot;
import org.thalweg.charts.Series;
import org.thalweg.workbench.widgets.Chart;
import org.thalweg.workbench.widgets.Grid;

/** What a user can see: the topmost dialog, or else the window. */
final class Screen {
  private static final int GRID_ROWS = 40;

  final Display display;
  final Shell shell;

  Screen(Display display) {
    this.display = display;
    shell =
        Arrays.stream(display.getShells())
            .filter(one -> one.isVisible() && !one.getText().isEmpty())
            .filter(one -> Arrays.stream(one.getShells()).noneMatch(Screen::isDialog))
            .findFirst()
            .orElseThrow();
  }

  private static boolean isDialog(Shell shell) {
    return shell.isVisible() && !shell.getText().isEmpty();
  }

  /** Returns the visible controls in reading order. */
  List<Control> controls() {
    return under(shell).toList();
  }

  <T> Stream<T> all(Class<T> type) {
    return controls().stream()
        .flatMap(control -> Stream.of(control, control.getData()))
        .filter(type::isInstance)
        .map(type::cast);
  }

  Stream<Control> after(String label) {
    return controls().stream()
        .dropWhile(control -> !(control instanceof Label && caption(control).equals(label)));
  }

  /** Returns the first control of a type that follows a label. */
  <T> T labelled(String label, Class<T> type) {
    return after(label).filter(type::isInstance).map(type::cast).findFirst().orElseThrow();
  }

  /** Returns everything as text, a line to a widget and to a row of a table. */
  String read() {
    return controls().stream()
        .flatMap(Screen::lines)
        .filter(line -> !line.isBlank())
        .collect(Collectors.joining("\n"));
  }

  /** Returns the texts whose colour is close to that of their ground. */
  String faint() {
    return controls().stream()
        .filter(one -> one instanceof Text || one instanceof StyledText || one instanceof Label)
        .filter(
            one -> Math.abs(one.getForeground().getGreen() - one.getBackground().getGreen()) < 80)
        .flatMap(Screen::lines)
        .collect(Collectors.joining());
  }

  void photograph(String file) {
    Rectangle area = shell.getBounds();
    var picture = new Image(display, area.width, area.height);
    var screen = new GC(display);
    screen.copyArea(picture, area.x, area.y);
    screen.dispose();
    var writer = new ImageLoader();
    writer.data = new ImageData[] {picture.getImageData()};
    writer.save(file, SWT.IMAGE_PNG);
    picture.dispose();
  }

  static String caption(Control control) {
    String text = "";
    if (control instanceof Label label) {
      text = label.getText();
    } else if (control instanceof Button button) {
      text = button.getText();
    } else if (control instanceof Link link) {
      text = link.getText().replaceAll("</?a>| [▸▾]$", "");
    }
    return plain(text);
  }

  static String plain(String text) {
    return text.replaceAll("&(.)", "$1").replaceFirst("\t.*", "");
  }

  private static Stream<Control> under(Control control) {
    Stream<Control> children =
        control instanceof Composite parent ? Arrays.stream(parent.getChildren()) : Stream.empty();
    return Stream.concat(
        Stream.of(control), children.filter(Control::getVisible).flatMap(Screen::under));
  }

  private static Stream<String> lines(Control control) {
    if (control instanceof Shell shell) {
      return Stream.of("Window: " + shell.getText());
    } else if (control instanceof Text text) {
      return Stream.of(text.getText());
    } else if (control instanceof StyledText text) {
      return Stream.of(text.getText());
    } else if (control instanceof Combo combo) {
      return Stream.of(combo.getText());
    } else if (control instanceof CTabFolder tabs) {
      String kind = tabs.getData("modelElement") == null ? "Tab: " : "Editor: ";
      return Arrays.stream(tabs.getItems()).map(tab -> kind + plain(tab.getText()));
    } else if (control instanceof Table list) {
      return Arrays.stream(list.getItems()).map(i -> (i.getChecked() ? "[x] " : "") + i.getText());
    } else if (control.getData() instanceof Grid grid) {
      return rows(grid.table());
    } else if (control.getData() instanceof Chart chart) {
      return chart.plot().filter(plot -> chart.drawing().isPresent()).stream().map(Screen::legend);
    }
    return Stream.of(caption(control));
  }

  private static String legend(Plot plot) {
    return plot.series().stream()
        .map(Series::name)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.joining(", ", "Chart: " + plot.title() + " [", "]"));
  }

  private static Stream<String> rows(org.thalweg.tables.write.Table table) {
    Stream<String> body =
        IntStream.range(0, Math.min(GRID_ROWS, table.rowCount()))
            .mapToObj(
                row ->
                    IntStream.range(0, table.headers().size())
                        .mapToObj(column -> cell(table.cell(row, column)))
                        .collect(Collectors.joining(" | ")));
    return Stream.concat(Stream.of(String.join(" | ", table.headers())), body);
  }

  private static String cell(Object cell) {
    if (cell instanceof Double number) {
      return org.thalweg.reports.Text.number(number);
    }
    return cell == null ? "" : cell.toString();
  }
}
