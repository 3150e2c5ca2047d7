package org.thalweg.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EquationTest {
  @Test
  void givesEachRowsDerivatives() {
    RowFunction rating =
        Equation.parse("Q = a*max(h - h0, 0)^b + sum(k=1..2, k*a*c)")
            .right()
            .onRows(Map.of("h", new double[] {0, 5}), Map.of("c", 10.0), List.of("a", "b", "h0"));
    double[][] slopes = new double[3][2];

    double[] values = rating.values(new double[] {3, 0.5, 1}, 0, 2).clone();
    rating.slopes(new double[] {1, 2}, 2, slopes);

    assertEquals(90, values[0]);
    assertEquals(96, values[1]);
    assertArrayEquals(new double[] {30, 64}, slopes[0], 1e-13);
    assertArrayEquals(new double[] {0, 12 * Math.log(4)}, slopes[1], 1e-13);
    assertArrayEquals(new double[] {0, -1.5}, slopes[2], 1e-13);
  }

  @ParameterizedTest
  @CsvSource({"y = a + b*exp(c*x), a b", "y = a*b*x + c, a c", "y = (a + b*x)/(1 + c*x), a b"})
  void findsTheLinearParameters(String text, String linear) {
    assertEquals(
        Set.of(linear.split(" ")), Equation.parse(text).linearAmong(List.of("a", "b", "c")));
  }

  @Test
  void keepsADifferenceThatDoublesLose() {
    Map<String, Double> values = Map.of("y", 0.3, "x", 0.1, "a", 1e-20);

    assertEquals(1e-20, Equation.parse("y = 3*x + a").preciseDifference(values::get), 1e-30);
  }

  @ParameterizedTest
  @EnumSource(UnaryFunction.class)
  void thePreciseFunctionsAreTheOrdinaryOnes(UnaryFunction function) {
    Equation equation = Equation.parse("0 = " + Parser.spelling(function) + "(x)");

    assertEquals(function.value.applyAsDouble(0.4), equation.preciseDifference(x -> 0.4), 1e-15);
  }

  @ParameterizedTest
  @CsvSource({
    "a*x + b, 1, Put the column",
    "y = a = b, 7, Expected an operator",
    "y = x[1], 6, Square brackets",
    "y = a*(x, 9, Expected ')'"
  })
  void pointsAtAFault(String text, int column, String words) {
    var fault = assertThrows(FormulaException.class, () -> Equation.parse(text));

    assertEquals(column, fault.column());
    assertTrue(fault.reason().contains(words), fault.reason());
  }

  @Property(seed = "14", tries = 2000)
  void readsAnyTextOrPointsIntoIt(
      @ForAll @StringLength(max = 7) @Chars({'y', '=', 'a', '*', '(', ')', '1', '[', ' ', '-'})
          String text) {
    try {
      Equation equation = Equation.parse(text);
      assertEquals(
          text.replace(" ", ""),
          (equation.left().text() + "=" + equation.right().text()).replace(" ", ""));
    } catch (FormulaException fault) {
      assertTrue(fault.column() >= 1 && fault.column() <= text.length() + 1);
    }
  }
}
