package org.thalweg.workbench.widgets;

import static org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes.CELL_PAINTER;
import static org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes.CELL_STYLE;
import static org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes.DISPLAY_CONVERTER;
import static org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes.GRID_LINE_COLOR;
import static org.eclipse.nebula.widgets.nattable.grid.GridRegion.BODY;
import static org.eclipse.nebula.widgets.nattable.grid.GridRegion.COLUMN_HEADER;
import static org.eclipse.nebula.widgets.nattable.style.DisplayMode.EDIT;
import static org.eclipse.nebula.widgets.nattable.style.DisplayMode.NORMAL;
import static org.eclipse.nebula.widgets.nattable.style.DisplayMode.SELECT;
import static org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels.COLUMN_FULLY_SELECTED_STYLE;
import static org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels.SELECTION_ANCHOR_GRID_LINE_STYLE;
import static org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels.SELECTION_ANCHOR_STYLE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.config.NatTableConfigAttributes;
import org.eclipse.nebula.widgets.nattable.data.convert.DisplayConverter;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.layer.CompositeLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.NoScalingDpiConverter;
import org.eclipse.nebula.widgets.nattable.layer.command.ConfigureScalingCommand;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;

/** Sets a NatTable up in the window's look. */
final class GridLook {
  /** How many rows decide a column's width and alignment. */
  static final int MEASURED_ROWS = 60;

  private static final int PADDING = 8;
  private static final int MOST_SPARE = 240;
  private static final String NUMBER = "NUMBER";
  private static final String FLAGGED = "FLAGGED";
  private static final String EDITABLE = "EDITABLE";

  private GridLook() {}

  static void apply(NatTable grid, GridCells cells, DataLayer body, DataLayer header) {
    var layers = (CompositeLayer) grid.getLayer();
    layers.addConfiguration(new DefaultEditConfiguration());
    layers.addConfiguration(new SpreadsheetBindings());
    grid.addConfiguration(new DefaultNatTableStyleConfiguration());
    grid.configure();
    grid.doCommand(new ConfigureScalingCommand(new NoScalingDpiConverter())); // SWT scales.
    // That command would shrink the font by as much as the desktop has enlarged it.
    grid.getConfigRegistry()
        .registerConfigAttribute(NatTableConfigAttributes.FONT_SCALING_FACTOR, 1f);
    grid.setBackground(Look.PAPER);
    grid.setScrollbarsMode(SWT.NONE);
    body.setDefaultRowHeight(Lettering.height(grid) + 8);
    header.setDefaultRowHeight(Lettering.height(grid) + 12);
    label(cells, body, header);
    paint(grid, grid.getConfigRegistry());
  }

  private static void label(GridCells cells, DataLayer body, DataLayer header) {
    header.setConfigLabelAccumulator(
        (labels, column, row) -> {
          if (cells.isNumeric(column)) {
            labels.addLabel(NUMBER);
          }
        });
    body.setConfigLabelAccumulator(
        (labels, column, row) -> {
          header.getConfigLabelAccumulator().accumulateConfigLabels(labels, column, 0);
          cells.flagAt(row, column).ifPresent(flag -> labels.addLabel(FLAGGED));
          if (cells.isEditable(column)) {
            labels.addLabel(EDITABLE);
          }
        });
  }

  private static void paint(NatTable grid, IConfigRegistry look) {
    var text = new PaddingDecorator(new TextPainter(), 0, PADDING, 0, PADDING);
    look.registerConfigAttribute(CELL_PAINTER, new LineBorderDecorator(text));
    look.registerConfigAttribute(CELL_PAINTER, text, NORMAL, COLUMN_HEADER);
    look.registerConfigAttribute(GRID_LINE_COLOR, Look.RULE);
    look.registerConfigAttribute(DISPLAY_CONVERTER, converter(GridCells::brief));
    look.registerConfigAttribute(DISPLAY_CONVERTER, converter(GridCells::exact), EDIT, BODY);
    look.registerConfigAttribute(
        EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE, EDIT, EDITABLE);

    Style plain = style(grid, Look.PAPER, Look.INK);
    plain.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
    look.registerConfigAttribute(CELL_STYLE, plain);
    look.registerConfigAttribute(CELL_STYLE, style(grid, Look.SELECTION, Look.INK), SELECT);
    var number = new Style();
    number.setAttributeValue(
        CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
    look.registerConfigAttribute(CELL_STYLE, number, NORMAL, NUMBER);
    look.registerConfigAttribute(CELL_STYLE, style(grid, Look.CAUTION, Look.INK), NORMAL, FLAGGED);
    for (DisplayMode mode : List.of(NORMAL, SELECT)) {
      Style heading = style(grid, Look.PANEL, Look.MUTED);
      look.registerConfigAttribute(CELL_STYLE, heading, mode, COLUMN_HEADER);
      look.registerConfigAttribute(CELL_STYLE, heading, mode, COLUMN_FULLY_SELECTED_STYLE);
    }
    Style anchor = style(grid, Look.SELECTION, Look.INK);
    look.registerConfigAttribute(CELL_STYLE, anchor, SELECT, SELECTION_ANCHOR_STYLE);
    var outline = new Style();
    outline.setAttributeValue(
        CellStyleAttributes.BORDER_STYLE,
        new BorderStyle(1, Look.ACCENT, BorderStyle.LineStyleEnum.SOLID));
    look.registerConfigAttribute(CELL_STYLE, outline, SELECT, SELECTION_ANCHOR_GRID_LINE_STYLE);
  }

  private static Style style(NatTable grid, Color ground, Color ink) {
    var style = new Style();
    style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, ground);
    style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, ink);
    style.setAttributeValue(CellStyleAttributes.FONT, grid.getFont());
    return style;
  }

  private static DisplayConverter converter(Function<Object, String> text) {
    return new DisplayConverter() {
      @Override
      public Object canonicalToDisplayValue(Object cell) {
        return text.apply(cell);
      }

      @Override
      public Object displayToCanonicalValue(Object typed) {
        return typed;
      }
    };
  }

  /** Gives each column the width of its contents, and a share of any room left over. */
  static void fitColumns(NatTable grid, GridCells cells, DataLayer body) {
    int[] widths = new int[cells.getColumnCount()];
    Arrays.setAll(
        widths, column -> Lettering.widest(grid, sample(cells, column)) + 2 * PADDING + 4);
    int spare = Math.max(0, grid.getClientArea().width - Arrays.stream(widths).sum() - 1);
    for (int column = 0; column < widths.length; column++) {
      int width = widths[column] + Math.min(spare / widths.length, MOST_SPARE);
      body.setColumnWidthByPosition(column, width, column == widths.length - 1);
    }
  }

  private static List<String> sample(GridCells cells, int column) {
    List<String> texts = new ArrayList<>(List.of(cells.table().headers().get(column)));
    int rows = cells.getRowCount();
    for (int row = 0; row < rows; row += Math.max(1, rows / MEASURED_ROWS)) {
      texts.add(GridCells.brief(cells.getDataValue(column, row)));
    }
    return texts;
  }
}
