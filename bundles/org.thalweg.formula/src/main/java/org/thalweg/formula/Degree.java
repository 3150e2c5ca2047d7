package org.thalweg.formula;

import java.util.Set;

/**
 * How an expression depends on some names: 0 for not at all, 1 for linearly, more for otherwise.
 */
final class Degree {
  private Degree() {}

  static int of(Expression expression, Set<String> names) {
    if (expression instanceof Expression.Named named) {
      return names.contains(named.name().text()) ? 1 : 0;
    } else if (expression instanceof Expression.Call call) {
      return bent(of(call.argument(), names));
    } else if (expression instanceof Expression.BinaryCall call) {
      return bent(of(call.left(), names) + of(call.right(), names));
    } else if (expression instanceof Expression.Sum sum) {
      return of(sum.term(), names);
    } else if (expression instanceof Expression.Chain chain) {
      int degree = of(chain.first(), names);
      for (Expression.Link link : chain.links()) {
        int next = of(link.operand(), names);
        degree =
            switch (link.operator()) {
              case ADD, SUBTRACT -> Math.max(degree, next);
              case MULTIPLY -> degree + next;
              case DIVIDE -> degree + bent(next);
            };
      }
      return degree;
    }
    return 0;
  }

  private static int bent(int degree) {
    return degree == 0 ? 0 : 2;
  }
}
