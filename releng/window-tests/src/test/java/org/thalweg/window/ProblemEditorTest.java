package org.thalweg.window;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(SharedWindow.class)
class ProblemEditorTest {
  @TempDir Path folder;

  @Test
  void comparesMethodsOnAFormulaAndKeepsTheResult(Window window) throws IOException {
    Path study = folder.resolve("bowl.thalweg");
    Path trace = folder.resolve("trace.csv");
    window.menu("File", "New", "Problem").await("Chart: Paths [Start]");
    window.type("Formula", "(x - 3)^2 + sine(y)").await("There is no function 'sine'");
    window.photograph("problem-fault");

    window.type("Formula", "(x - 3)^2 + 10*(y + 2)^2").awaitGone("There is no function");
    window.tick("Methods", "hz").click("Minimise");
    window.await(
        "Chart: Paths [default, hz, Start]",
        "Chart: Convergence [default, hz]",
        "hz | converged | 3 | -2");

    window.saveAs(study).closeEditor().open(study).await("hz | converged | 3 | -2").export(trace);
    assertTrue(Files.readString(trace).contains("Method,Iteration,Value"));
  }

  @Test
  void keepsBoundsAndWarnsOfAStartOutsideThem(Window window) throws IOException {
    Path study = folder.resolve("boxed.thalweg");
    window.menu("File", "New", "Problem").type("Bounds", "z=0:1").await("no variable 'z'");
    window.type("Bounds", "x=-1:0.5, y=0:").type("Start", "y=1, x=-1.2").click("Minimise");
    window.await("Chart: Paths [default, Start, Bounds]", "default | converged | 0.5 | 0.25");
    window.await("began at x=-1.").photograph("problem-bounds");

    window
        .saveAs(study)
        .closeEditor()
        .open(study)
        .await("[default, Start, Bounds]", "began at x=-1.");
  }

  @Test
  void showsALongRunAsItGoesAndKeepsItsBestPointWhenCancelled(Window window) throws IOException {
    window.menu("File", "New", "Problem").choose("Function", "Extended Powell");
    window.type("Size", "10").await("10 is not among them");
    window.choose("Function", "Generalised Rosenbrock").type("Size", "200000").click("Minimise");

    window.await("Chart: Convergence [default]").photograph("problem-live").click("Cancel");
    window.await("default | cancelled", "The run was cancelled.");
  }
}
