package org.thalweg.muskingum.app.input;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.engine.core.Warning;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;
import org.thalweg.gauges.formats.AgencyFormats;

/** An option is obeyed or refused, and never dropped. */
class OptionsTest {
  private static final String ELAPSED =
      "Hours,Minutes,Inflow,Outflow,Spare\n0,0,1.500,1,7\n1,30,2.500,3,9\n2,60,4.000,2,8\n3,90,3.000,2,6\n";
  private static final String DATED =
      "Date,Inflow\n01/02/2024 0:00,1\n01/02/2024 6:00,3\n01/02/2024 12:00,2\n01/02/2024 18:00,5\n";
  private static final String RDB =
      "agency_cd\tsite_no\tdatetime\t1_00060_00003\n5s\t15s\t20d\t14n\n"
          + "USGS\t1\t2024-02-01\t2.5\nUSGS\t1\t2024-02-02\t4\nUSGS\t1\t2024-02-03\t3\nUSGS\t1\t2024-02-04\t3\n";

  @TempDir Path folder;

  private Path text(String name, String content) throws IOException {
    return Files.writeString(folder.resolve(name), content);
  }

  private Path twoSheets() throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (var workbook = new XSSFWorkbook();
        var out = Files.newOutputStream(file)) {
      for (int scale = 1; scale <= 2; scale++) {
        var sheet = workbook.createSheet("S" + scale);
        sheet.createRow(0).createCell(0).setCellValue("Time (h)");
        sheet.getRow(0).createCell(1).setCellValue("Inflow");
        for (int row = 1; row <= 4; row++) {
          sheet.createRow(row).createCell(0).setCellValue(row);
          sheet.getRow(row).createCell(1).setCellValue(scale * row * row);
        }
      }
      workbook.write(out);
    }
    return file;
  }

  /** A value for each option that is not what any of the files would give by itself. */
  private String value(InputOption option) throws IOException {
    return switch (option) {
      case SHEET, FLOOD -> "S2";
      case TIME -> "Minutes";
      case INFLOW, OUTFLOW -> "Spare";
      case OUTFLOW_FILE -> text("lower.csv", "Hours,Flow\n0,9\n1,8\n2,9\n3,7\n").toString();
      case STEP -> "20min";
      case TIME_UNIT -> "d";
      case FROM -> "1.0h";
      case TO -> "2h";
      case UNIT -> "l/s";
      case DATE_ORDER -> "mdy";
      case DECIMAL -> "comma";
    };
  }

  private static String outcome(Path file, InputOptions options) {
    try {
      return new FloodReader(Extensions.of(new AgencyFormats()))
          .read(file, options).stream()
              .map(
                  f ->
                      f.start()
                          + f.unit()
                          + Arrays.deepToString(new double[][] {f.hours(), f.inflow(), f.outflow()})
                          + f.warnings().stream()
                              .map(Warning::code)
                              .filter("option-unused"::equals)
                              .toList())
              .collect(Collectors.joining());
    } catch (BadInputException e) {
      return "refused";
    }
  }

  @ParameterizedTest
  @EnumSource(InputOption.class)
  void changesTheFloodOrIsRefusedOrIsSaidToBeIdle(InputOption option) throws IOException {
    List<String> obeyed = new ArrayList<>();
    for (Path file :
        List.of(text("e.csv", ELAPSED), text("d.csv", DATED), text("r.rdb", RDB), twoSheets())) {
      boolean workbook = file.toString().endsWith("xlsx");
      String value = option == InputOption.FROM && workbook ? "2h" : value(option);
      String plain = outcome(file, InputOptions.NONE);
      String asked = outcome(file, InputOptions.NONE.with(option, value));

      assertNotEquals("refused", plain);
      assertNotEquals(plain, asked, file.getFileName().toString());
      obeyed.add(asked);
    }
    assertTrue(obeyed.stream().anyMatch(asked -> !asked.matches("refused|.*option-unused.*")));
  }
}
