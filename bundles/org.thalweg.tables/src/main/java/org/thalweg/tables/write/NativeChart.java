package org.thalweg.tables.write;

import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.xmlbeans.XmlCursor;
import org.jspecify.annotations.Nullable;

/** Draws a {@link SheetChart} as a chart that Excel owns, and redraws when its cells change. */
final class NativeChart {
  /** Where a table is: its sheet, and the row of its header, from 0. */
  record Place(String sheet, int headerRow) {}

  /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
  private static final List<String> COLOURS =
      List.of("0072B2", "222222", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9");

  /** A chart carries a copy of its values for previews; past this, Excel reads the cells alone. */
  private static final int MAX_COPIED_ROWS = 2000;

  private final XSSFChart target;
  private final Map<Table, Place> places;

  NativeChart(XSSFChart target, Map<Table, Place> places) {
    this.target = target;
    this.places = places;
  }

  void draw(SheetChart asked) {
    SheetChart chart = EarlyDates.avoidedIn(asked);
    target.setTitleText(XmlText.ofLabel(chart.title()));
    target.setTitleOverlay(false);
    target.getTitle().getBody().getParagraph(0).getTextRuns().get(0).setFontSize(12.0);
    target.displayBlanksAs(DisplayBlanks.GAP);
    target.getCTChartSpace().addNewRoundedCorners().setVal(false);
    target.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
    XDDFValueAxis x = axis(AxisPosition.BOTTOM, chart.xLabel());
    XDDFValueAxis y = axis(AxisPosition.LEFT, chart.yLabel());
    y.getOrAddMajorGridProperties().setLineProperties(line("E3E7EC", 0.75));
    var data = (XDDFScatterChartData) target.createData(ChartTypes.SCATTER, x, y);
    data.setStyle(ScatterStyle.LINE_MARKER); // Required, though each series then has its own look.
    data.setVaryColors(false);
    for (SheetChart.Series series : chart.series()) {
      if (series.table().rowCount() > 0) {
        add(data, series, COLOURS.get(data.getSeriesCount() % COLOURS.size()));
        showDates(x, series);
      }
    }
    target.plot(data);
  }

  private XDDFValueAxis axis(AxisPosition position, String label) {
    XDDFValueAxis axis = target.createValueAxis(position);
    axis.setTitle(XmlText.ofLabel(label));
    axis.setCrossBetween(AxisCrossBetween.MIDPOINT_CATEGORY);
    axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
    axis.setNumberFormat(NumberFormats.GENERAL);
    axis.getOrAddShapeProperties().setLineProperties(line("8A939E", 0.75));
    return axis;
  }

  /** Left to itself, Excel may start a scatter chart's dates in 1900. */
  private static void showDates(XDDFValueAxis axis, SheetChart.Series series) {
    Table table = series.table();
    if (table.cell(0, table.headers().indexOf(series.xHeader())) instanceof LocalDateTime first
        && !EarlyDates.isEarly(first)) {
      double day = Math.floor(DateUtil.getExcelDate(first));
      axis.setMinimum(axis.isSetMinimum() ? Math.min(day, axis.getMinimum()) : day);
      axis.setNumberFormat("yyyy-mm-dd hh:mm");
    }
  }

  private void add(XDDFScatterChartData data, SheetChart.Series series, String colour) {
    var added =
        (XDDFScatterChartData.Series)
            data.addSeries(
                column(series.table(), series.xHeader()), column(series.table(), series.yHeader()));
    added.setTitle(XmlText.ofLabel(series.yHeader()), null);
    added.setSmooth(false);
    if (series.mark() != SheetChart.Mark.POINTS) {
      added.setMarkerStyle(MarkerStyle.NONE);
      added.setLineProperties(series.mark() == SheetChart.Mark.LINE ? line(colour, 1.75) : guide());
      return;
    }
    added.setMarkerStyle(MarkerStyle.CIRCLE);
    // POI's setMarkerSize needs a schema that its lite jar leaves out.
    try (XmlCursor size = added.getCTScatterSer().getMarker().addNewSize().newCursor()) {
      size.setAttributeText(new QName("val"), series.table().rowCount() > 200 ? "2" : "5");
    }
    added.setLineProperties(new XDDFLineProperties(new XDDFNoFillProperties()));
    var marker = new XDDFShapeProperties();
    marker.setFillProperties(fill(colour));
    marker.setLineProperties(line(colour, 0.5));
    added.getCTScatterSer().getMarker().setSpPr(marker.getXmlObject());
  }

  private XDDFNumericalDataSource<Double> column(Table table, String header) {
    Place place = Objects.requireNonNull(places.get(table), "A charted table is on no sheet");
    int column = table.headers().indexOf(header);
    int rows = table.rowCount();
    var range =
        new CellRangeAddress(place.headerRow() + 1, place.headerRow() + rows, column, column);
    Double[] copy =
        IntStream.range(0, rows <= MAX_COPIED_ROWS ? rows : 1)
            .mapToObj(row -> number(table.cell(row, column)))
            .toArray(Double[]::new);
    return XDDFDataSourcesFactory.fromArray(copy, range.formatAsString(place.sheet(), true));
  }

  private static @Nullable Double number(@Nullable Object cell) {
    if (cell instanceof Formula formula) {
      return formula.value();
    }
    if (cell instanceof LocalDateTime time) {
      return EarlyDates.isEarly(time) ? null : DateUtil.getExcelDate(time);
    }
    return cell instanceof Number n && Double.isFinite(n.doubleValue()) ? n.doubleValue() : null;
  }

  private static XDDFLineProperties line(String colour, double points) {
    var line = new XDDFLineProperties(fill(colour));
    line.setWidth(points);
    return line;
  }

  private static XDDFLineProperties guide() {
    XDDFLineProperties line = line("8A939E", 1);
    line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
    return line;
  }

  private static XDDFSolidFillProperties fill(String colour) {
    return new XDDFSolidFillProperties(XDDFColor.from(HexFormat.of().parseHex(colour)));
  }
}
