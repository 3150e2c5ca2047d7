package org.thalweg.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.thalweg.formula.Summation.Input;

/**
 * Turns a syntax tree into tapes. A step goes on the outermost tape that has all its operands, so
 * what does not depend on a sum's counter is worked out once, and Σᵢ(xᵢ − Σⱼxⱼ)² takes linear time.
 */
final class TapeWriter {
  /** The whole formula, or a sum whose term is being written. */
  private record Scope(Tape tape, Step counter, List<Input> inputs) {}

  private final int size;
  private final BiFunction<Tape, Token, Step> names;
  private final List<Scope> scopes = new ArrayList<>();

  TapeWriter(Variables variables) {
    this(variables.size(), 1, (tape, name) -> variable(variables, tape, name));
  }

  /**
   * Prepares to write a formula that is worked out in so many lanes at once.
   *
   * @param names makes the step for a name, on the outermost tape
   */
  TapeWriter(int size, int lanes, BiFunction<Tape, Token, Step> names) {
    this.size = size;
    this.names = names;
    open(lanes);
  }

  /** Writes the steps of an expression and returns the last, which holds its value. */
  Step write(Expression expression) {
    if (expression instanceof Expression.Constant constant) {
      return number(constant.value());
    } else if (expression instanceof Expression.Size) {
      return number(size);
    } else if (expression instanceof Expression.Counter counter) {
      return scopes.get(counter.depth()).counter;
    } else if (expression instanceof Expression.Named named) {
      return append(names.apply(scopes.get(0).tape, named.name()));
    } else if (expression instanceof Expression.Indexed indexed) {
      // It stays inside its sum, whose range may be empty just when the index is out of range.
      Tape innermost = scopes.get(scopes.size() - 1).tape;
      return append(new Step.Variable(indexed.place(), on(innermost, write(indexed.index()))));
    } else if (expression instanceof Expression.Call call) {
      return append(new Step.Unary(call.function(), write(call.argument())));
    } else if (expression instanceof Expression.BinaryCall call) {
      return binaryCall(call);
    } else if (expression instanceof Expression.Chain chain) {
      return chain(chain);
    }
    return sum((Expression.Sum) expression);
  }

  private Step number(double value) {
    return new Step.Given(scopes.get(0).tape, value);
  }

  private static Step variable(Variables variables, Tape tape, Token name) {
    int position = variables.positionOf(name.text());
    if (position < 0) {
      throw name.fault(name + " is not among the variables. Take them from this formula too.");
    }
    return new Step.Variable(name, new Step.Given(tape, position + 1));
  }

  private Step binaryCall(Expression.BinaryCall call) {
    Step left = write(call.left());
    if (call.function() == BinaryFunction.POW
        && call.right() instanceof Expression.Constant exponent
        && Step.WholePower.suits(exponent.value())) {
      return append(new Step.WholePower(left, (int) exponent.value()));
    }
    Step right = write(call.right());
    Tape tape = deeper(left.tape, right.tape);
    return append(new Step.Binary(call.function(), on(tape, left), on(tape, right)));
  }

  private Step chain(Expression.Chain chain) {
    Step left = write(chain.first());
    for (Expression.Link link : chain.links()) {
      Step right = write(link.operand());
      Tape tape = deeper(left.tape, right.tape);
      left = append(new Arithmetic(link.operator(), on(tape, left), on(tape, right)));
    }
    return left;
  }

  private Step sum(Expression.Sum sum) {
    Step from = write(sum.from());
    Step to = write(sum.to());
    Scope scope = open(Tape.LANES);
    Step term = on(scope.tape, write(sum.term()));
    scopes.remove(scopes.size() - 1);

    Tape tape =
        scope.inputs.stream()
            .map(input -> input.outside().tape)
            .reduce(deeper(from.tape, to.tape), TapeWriter::deeper);
    List<Input> inputs =
        scope.inputs.stream()
            .map(input -> new Input(on(tape, input.outside()), input.inside()))
            .toList();
    return append(
        new Summation(sum.place(), on(tape, from), on(tape, to), inputs, scope.counter, term));
  }

  private Scope open(int lanes) {
    Tape tape = new Tape(scopes.size(), lanes);
    Scope scope = new Scope(tape, tape.append(new Step.Given(tape, 0)), new ArrayList<>());
    scopes.add(scope);
    return scope;
  }

  /** Returns a step as the given tape sees it, making it an input of that tape's sum if need be. */
  private Step on(Tape tape, Step step) {
    if (step.tape == tape) {
      return step;
    }
    Step.Shared copy = tape.append(new Step.Shared(tape, step.varies));
    scopes.get(tape.depth).inputs.add(new Input(step, copy));
    return copy;
  }

  private static Step append(Step step) {
    return step.tape.append(step);
  }

  private static Tape deeper(Tape one, Tape other) {
    return one.depth >= other.depth ? one : other;
  }
}
