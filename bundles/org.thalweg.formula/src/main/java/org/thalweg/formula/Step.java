package org.thalweg.formula;

import java.util.Arrays;

/** One operation on a {@link Tape}, with its result in each lane. */
abstract class Step {
  /** Enough of a point for a step that does not vary. */
  static final double[] NO_POINT = {};

  final Tape tape;

  /** Whether the value depends on the variables. */
  final boolean varies;

  final double[] value;

  /** The derivative of the formula by this value, set by the one step that uses the value. */
  final double[] adjoint;

  Step(Tape tape, boolean varies) {
    this.tape = tape;
    this.varies = varies;
    value = new double[tape.lanes()];
    adjoint = new double[tape.lanes()];
  }

  /** Works out the value from those of the operands. */
  void forward(double[] x, int lanes) {}

  /** Hands the adjoint on to the operands by the chain rule or, for a variable, to the gradient. */
  void backward(double[] x, double[] gradient, int lanes) {}

  /** A value that is set from outside: a number, or the counter of a sum. */
  static final class Given extends Step {
    Given(Tape tape, double number) {
      super(tape, false);
      Arrays.fill(value, number);
    }
  }

  /** One mention of a column or a parameter, which a {@link RowFunction} sets and reads. */
  static final class Mention extends Step {
    Mention(Tape tape, boolean varies) {
      super(tape, varies);
    }
  }

  /** A value from outside a sum, which is the same for every term. */
  static final class Shared extends Step {
    /** The adjoints of all terms so far. */
    double total;

    Shared(Tape tape, boolean varies) {
      super(tape, varies);
    }

    @Override
    void backward(double[] x, double[] gradient, int lanes) {
      for (int k = 0; k < lanes; k++) {
        total += adjoint[k];
      }
    }
  }

  /** The variable with a given index, counted from 1. */
  static final class Variable extends Step {
    private final Token place;
    private final double[] index;

    Variable(Token place, Step index) {
      super(index.tape, true);
      this.place = place;
      this.index = index.value;
    }

    @Override
    void forward(double[] x, int lanes) {
      for (int k = 0; k < lanes; k++) {
        int i = (int) index[k];
        if (i != index[k] || i < 1 || i > x.length) {
          throw outOfRange(index[k], x.length);
        }
        value[k] = x[i - 1];
      }
    }

    @Override
    void backward(double[] x, double[] gradient, int lanes) {
      for (int k = 0; k < lanes; k++) {
        gradient[(int) index[k] - 1] += adjoint[k];
      }
    }

    private FormulaException outOfRange(double i, int size) {
      String shown = i == (long) i ? Long.toString((long) i) : Double.toString(i);
      return place.fault(
          ("The index is out of range: there is no x[%s], only x[1] to x[%s]."
                  + " Change the index, the range of its sum or the size.")
              .formatted(shown, size));
    }
  }

  /** A function of one argument. */
  static final class Unary extends Step {
    private final UnaryFunction function;
    private final Step argument;

    Unary(UnaryFunction function, Step argument) {
      super(argument.tape, argument.varies);
      this.function = function;
      this.argument = argument;
    }

    @Override
    void forward(double[] x, int lanes) {
      for (int k = 0; k < lanes; k++) {
        value[k] = function.value.applyAsDouble(argument.value[k]);
      }
    }

    @Override
    void backward(double[] x, double[] gradient, int lanes) {
      for (int k = 0; k < lanes; k++) {
        double derivative = function.derivative.applyAsDouble(argument.value[k], value[k]);
        argument.adjoint[k] = chain(adjoint[k], derivative);
      }
    }
  }

  /** A function of two arguments. */
  static final class Binary extends Step {
    private final BinaryFunction function;
    private final Step left;
    private final Step right;

    Binary(BinaryFunction function, Step left, Step right) {
      super(left.tape, left.varies || right.varies);
      this.function = function;
      this.left = left;
      this.right = right;
    }

    @Override
    void forward(double[] x, int lanes) {
      for (int k = 0; k < lanes; k++) {
        value[k] = function.value.applyAsDouble(left.value[k], right.value[k]);
      }
    }

    @Override
    void backward(double[] x, double[] gradient, int lanes) {
      handTo(left, function.byLeft, lanes);
      handTo(right, function.byRight, lanes);
    }

    private void handTo(Step operand, BinaryFunction.Partial partial, int lanes) {
      for (int k = 0; operand.varies && k < lanes; k++) {
        // The side that max(u, 0) passes over has no effect, even under a root.
        double derivative = partial.at(left.value[k], right.value[k], value[k]);
        operand.adjoint[k] = derivative == 0 ? 0 : chain(adjoint[k], derivative);
      }
    }
  }

  /** A small whole power, by multiplication, which is far quicker than {@link Math#pow}. */
  static final class WholePower extends Step {
    private static final int HIGHEST = 8;

    private final Step base;
    private final int exponent;

    WholePower(Step base, int exponent) {
      super(base.tape, base.varies);
      this.base = base;
      this.exponent = exponent;
    }

    static boolean suits(double exponent) {
      return exponent >= 2 && exponent <= HIGHEST && exponent == (int) exponent;
    }

    @Override
    void forward(double[] x, int lanes) {
      multiplyByBase(base.value, value, lanes);
    }

    @Override
    void backward(double[] x, double[] gradient, int lanes) {
      multiplyByBase(adjoint, base.adjoint, lanes);
      for (int k = 0; k < lanes; k++) {
        base.adjoint[k] *= exponent;
      }
    }

    /** Sets product = factor · base^(exponent − 1). */
    private void multiplyByBase(double[] factor, double[] product, int lanes) {
      Arithmetic.multiply(factor, base.value, product, lanes);
      for (int power = 2; power < exponent; power++) {
        Arithmetic.multiply(product, base.value, product, lanes);
      }
    }
  }

  /** What has no effect passes none on, even from a pole, as in sqrt(x²)² at 0. */
  private static double chain(double adjoint, double derivative) {
    return adjoint == 0 ? 0 : adjoint * derivative;
  }
}
