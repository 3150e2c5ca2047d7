package org.thalweg.window;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedWindow.class)
class NetworkEditorTest {
  @TempDir Path folder;

  @Test
  void calibratesTheSampleWorkbookExportsItAndKeepsIt(Window window) throws IOException {
    Path report = folder.resolve("report.xlsx");
    Path study = folder.resolve("basin.thalweg");
    window
        .open(Window.sample("invented-basin.xlsx"))
        .await("8 series", "Chart: Ferry Quay [Given, Observed]");

    window.click("Calibrate").await("Chart: Ferry Quay [Observed, Routed]", "0.9993");
    window.photograph("network");
    window.selectRow(2).await("Chart: Stone Bridge [Observed, Routed]", "to Meeting Pool");
    window.export(report).saveAs(study).closeEditor();

    assertTrue(Files.size(report) > 10_000);
    window.open(study).await("Chart: Ferry Quay [Observed, Routed]");
    window.click("Reaches").await("Cold Water | Mill Weir | linear | 2 | 5 (4.98 to 5.02)");
    window
        .click("Copy the fitted values into the table")
        .await("Cold Water | Mill Weir | linear | 5.00");
  }

  @Test
  void buildsANetworkInTheTableWithUndoAndRoutesIt(Window window) throws IOException {
    Path flows =
        Files.writeString(folder.resolve("flows.csv"), "time (h),A\n0,10\n1,30\n2,10\n3,10\n");
    Path routed = folder.resolve("routed.csv");
    window
        .menu("File", "New", "River network")
        .await("name | downstream")
        .photograph("network-blank");

    window
        .paste(0, 0, "Name\tDrains to\tK\tx\nA\tB\t2\t0.25\nB\t\t\t\n")
        .await("A | B |  | 2 | 0.25");
    window
        .enter(1, 1, "A")
        .await("the river runs in a loop: A → B → A")
        .photograph("network-fault");
    window.menu("Edit", "Undo").awaitGone("loop");
    window.willChoose(flows).click("Open…").await("1 series");
    window.enter(0, 0, "Head").enter(1, 0, "Weir").await("Head | Weir |  | 2 | 0.25");
    window.click("Route the table's values without fitting").await("Routed with").export(routed);

    assertEquals("3.0,10.0,15.0", Files.readAllLines(routed).get(4));
  }

  @Test
  void takesABasinFromHecHmsAndHandsItBack(Window window) throws IOException {
    Path fitted = folder.resolve("fitted.basin");
    Path basin =
        Files.writeString(
            folder.resolve("river.basin"),
            """
            Basin: River
                 Version: 4.3
            End:
            Source: Inflow
                 Downstream: Outflow
            End:
            Reach: Outflow
                 Route: Muskingum
                 Muskingum K: 1
                 Muskingum x: 0.1
                 Muskingum Steps: 1
            End:
            """);

    window
        .open(basin)
        .await("Open the .dss file")
        .enter(1, 0, "Other")
        .await("Change the rest in HEC-HMS");
    window.willChoose(Window.sample("textbook.xlsx")).click("Open…").await("2 series");
    window.click("Calibrate").await("Fitted in").export(fitted);

    assertTrue(Files.readString(fitted).matches("(?s).* K: 2\\.[23]\\d*\n.*"));
  }
}
