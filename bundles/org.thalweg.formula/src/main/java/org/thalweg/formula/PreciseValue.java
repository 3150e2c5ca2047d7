package org.thalweg.formula;

import java.math.BigDecimal;
import java.util.function.ToDoubleFunction;
import org.hipparchus.dfp.Dfp;
import org.hipparchus.dfp.DfpField;

/** Works an expression out in decimal arithmetic, for a difference that doubles would lose. */
final class PreciseValue {
  private static final DfpField FIELD = new DfpField(32);

  private final ToDoubleFunction<String> values;

  PreciseValue(ToDoubleFunction<String> values) {
    this.values = values;
  }

  Dfp of(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return constant.value() == Math.PI ? FIELD.getPi() : decimal(constant.value());
    } else if (expression instanceof Expression.Named named) {
      return decimal(values.applyAsDouble(named.name().text()));
    } else if (expression instanceof Expression.Call call) {
      return call(call.function(), of(call.argument()));
    } else if (expression instanceof Expression.BinaryCall call) {
      return call(call.function(), of(call.left()), of(call.right()));
    } else if (expression instanceof Expression.Chain chain) {
      Dfp value = of(chain.first());
      for (Expression.Link link : chain.links()) {
        Dfp next = of(link.operand());
        value =
            switch (link.operator()) {
              case ADD -> value.add(next);
              case SUBTRACT -> value.subtract(next);
              case MULTIPLY -> value.multiply(next);
              case DIVIDE -> value.divide(next);
            };
      }
      return value;
    }
    return FIELD.newDfp(Double.NaN);
  }

  /** The shortest decimal that reads back as this double, which is what a file held. */
  private static Dfp decimal(double value) {
    return value == 0 ? FIELD.getZero() : FIELD.newDfp(BigDecimal.valueOf(value).toString());
  }

  private static Dfp call(UnaryFunction function, Dfp u) {
    return switch (function) {
      case SQRT -> u.sqrt();
      case CBRT -> u.cbrt();
      case EXP -> u.exp();
      case LOG, LN -> u.log();
      case LOG2 -> u.log().divide(FIELD.getLn2());
      case LOG10 -> u.log().divide(FIELD.getLn10());
      case SIN -> u.sin();
      case COS -> u.cos();
      case TAN -> u.tan();
      case ASIN -> u.asin();
      case ACOS -> u.acos();
      case ATAN -> u.atan();
      case SINH -> u.sinh();
      case COSH -> u.cosh();
      case TANH -> u.tanh();
      case ABS -> u.abs();
      case SIGN -> u.sign();
      case FLOOR -> u.floor();
      case CEIL -> u.ceil();
    };
  }

  private static Dfp call(BinaryFunction function, Dfp u, Dfp v) {
    return switch (function) {
      case POW -> u.pow(v);
      case MIN -> u.lessThan(v) ? u : v;
      case MAX -> u.lessThan(v) ? v : u;
      case ATAN2 -> u.atan2(v);
    };
  }
}
