package org.thalweg.window.driver;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.edit.command.UpdateDataCommand;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.thalweg.charts.Drawing;
import org.thalweg.workbench.widgets.Chart;

/** Does what a user would. Each act throws NoSuchElementException until its widget is ready. */
final class Hands {
  private final Screen screen;

  Hands(Screen screen) {
    this.screen = screen;
  }

  String perform(String act, List<String> with) {
    switch (act) {
      case "read" -> {
        return screen.read();
      }
      case "faint" -> {
        return screen.faint();
      }
      case "quit" -> screen.display.asyncExec(screen.display::close);
      case "click" -> click(with.get(0));
      case "menu" -> menu(with);
      case "type" -> type(with.get(0), with.get(1));
      case "choose" -> choose(screen.labelled(with.get(0), Combo.class), with.get(1));
      case "tick" -> tick(screen.labelled(with.get(0), Table.class), with.get(1));
      case "slide" -> slide(screen.labelled(with.get(0), Scale.class), number(with, 1));
      case "select" -> select((int) number(with, 0), 0);
      case "enter" -> enter((int) number(with, 0), (int) number(with, 1), with.get(2));
      case "paste" -> paste((int) number(with, 0), (int) number(with, 1), with.get(2));
      case "drag" -> drag(number(with, 0), number(with, 1), number(with, 2), number(with, 3));
      case "pick" -> pickFirst(with.get(0));
      case "file" -> screen.display.setData("org.thalweg.chosenFile", Path.of(with.get(0)));
      case "photograph" -> screen.photograph(with.get(0));
      default -> throw new IllegalArgumentException(act);
    }
    return "";
  }

  private static double number(List<String> words, int index) {
    return Double.parseDouble(words.get(index));
  }

  private void type(String label, String text) {
    Control field =
        screen
            .after(label)
            .filter(control -> control instanceof Text || control instanceof StyledText)
            .findFirst()
            .orElseThrow();
    if (field instanceof StyledText styled) {
      styled.setText(text);
    } else {
      ((Text) field).setText(text);
    }
  }

  private void click(String caption) {
    Optional<Control> control =
        screen.controls().stream()
            .filter(one -> !(one instanceof Label) && Screen.caption(one).equals(caption))
            .findFirst();
    if (control.isEmpty()) {
      showTab(caption);
      return;
    }
    Control target = control.filter(Control::isEnabled).orElseThrow();
    if (target instanceof Button box && (box.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
      box.setSelection(!box.getSelection());
    }
    fire(target, new Event());
  }

  private void showTab(String title) {
    CTabItem tab =
        screen
            .all(CTabFolder.class)
            .flatMap(folder -> Arrays.stream(folder.getItems()))
            .filter(item -> Screen.plain(item.getText()).replaceFirst("^\\*", "").equals(title))
            .findFirst()
            .orElseThrow();
    tab.getParent().setSelection(tab);
    var event = new Event();
    event.item = tab;
    tab.getParent().notifyListeners(SWT.Selection, event);
  }

  private void menu(List<String> path) {
    Menu menu = screen.shell.getMenuBar();
    if (menu == null) {
      throw new NoSuchElementException("A dialog is in the way");
    }
    for (String step : path) {
      MenuItem item =
          Arrays.stream(menu.getItems())
              .filter(one -> one.isEnabled() && Screen.plain(one.getText()).startsWith(step))
              .findFirst()
              .orElseThrow();
      menu = item.getMenu();
      if (menu == null) {
        fire(item, new Event());
      } else {
        menu.notifyListeners(SWT.Show, new Event()); // e4 fills a menu as it opens.
      }
    }
  }

  private void choose(Combo combo, String start) {
    combo.select(
        IntStream.range(0, combo.getItemCount())
            .filter(i -> combo.getItem(i).startsWith(start))
            .findFirst()
            .orElseThrow());
    fire(combo, new Event());
  }

  private void tick(Table list, String start) {
    TableItem item =
        Arrays.stream(list.getItems())
            .filter(one -> one.getText().startsWith(start))
            .findFirst()
            .orElseThrow();
    item.setChecked(!item.getChecked());
    var event = new Event();
    event.item = item;
    event.detail = SWT.CHECK;
    fire(list, event);
  }

  private void slide(Scale slider, double fraction) {
    slider.setSelection((int) Math.round(fraction * slider.getMaximum()));
    fire(slider, new Event());
  }

  private NatTable select(int row, int column) {
    NatTable grid = screen.all(NatTable.class).findFirst().orElseThrow();
    if (row + 1 >= grid.getRowCount()) {
      throw new NoSuchElementException("The row is not on show");
    }
    grid.doCommand(new SelectCellCommand(grid, column, row + 1, false, false));
    return grid;
  }

  private void enter(int row, int column, String text) {
    NatTable grid = select(row, column);
    grid.doCommand(new UpdateDataCommand(grid, column, row + 1, text));
  }

  private void paste(int row, int column, String text) {
    NatTable grid = select(row, column);
    var clipboard = new Clipboard(screen.display);
    clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
    fire(
        Arrays.stream(grid.getMenu().getItems())
            .filter(item -> Screen.plain(item.getText()).equals("Paste"))
            .findFirst()
            .orElseThrow(),
        new Event());
  }

  private void drag(double fromX, double fromY, double toX, double toY) {
    Chart chart = screen.all(Chart.class).findFirst().orElseThrow();
    Drawing drawing = chart.drawing().orElseThrow();
    mouse(chart, SWT.MouseDown, drawing.pixelOfX(fromX), drawing.pixelOfY(fromY));
    mouse(chart, SWT.MouseMove, drawing.pixelOfX(toX), drawing.pixelOfY(toY));
    mouse(chart, SWT.MouseUp, drawing.pixelOfX(toX), drawing.pixelOfY(toY));
  }

  private void pickFirst(String series) {
    Drawing drawing = screen.all(Chart.class).findFirst().flatMap(Chart::drawing).orElseThrow();
    var area = drawing.dataArea();
    Drawing.Hit first =
        IntStream.range(0, area.width * area.height)
            .mapToObj(i -> drawing.nearest(area.x + i / area.height, area.y + i % area.height, 1))
            .flatMap(Optional::stream)
            .filter(hit -> hit.series().name().equals(series))
            .findFirst()
            .orElseThrow();
    drag(first.x(), first.y(), first.x(), first.y());
  }

  private static void mouse(Chart chart, int type, double x, double y) {
    var event = new Event();
    event.button = 1;
    event.x = (int) Math.round(x);
    event.y = (int) Math.round(y);
    chart.control().notifyListeners(type, event);
  }

  /** Later, since the widget's listener may open a dialog and not return. */
  private void fire(Widget widget, Event event) {
    screen.display.asyncExec(() -> widget.notifyListeners(SWT.Selection, event));
  }
}
