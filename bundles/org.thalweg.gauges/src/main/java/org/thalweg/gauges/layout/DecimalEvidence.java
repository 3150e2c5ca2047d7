package org.thalweg.gauges.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.gauges.notation.DecimalMark;
import org.thalweg.gauges.notation.MissingValues;
import org.thalweg.gauges.notation.Numeral;
import org.thalweg.tables.read.Cell;

/**
 * What a table shows about its decimal mark. Each count is for the point, less that for the comma.
 *
 * @param proofs numbers that can be read in only one way, such as 22,5
 * @param clues numbers such as 1,234 that continue their neighbour in only one way, as after 985
 */
record DecimalEvidence(int proofs, int clues) {
  /** A flow seldom changes so many times over in one step. */
  private static final double JUMP = 12;

  /** No slips outvote so many proofs, so the rest of a long table need not be looked at. */
  private static final int PLENTY = 1000;

  /** The evidence of a whole table, which is gathered once and only if a column needs it. */
  static final class OfTable {
    private final List<Cells> columns;
    private @Nullable DecimalEvidence gathered;

    OfTable(List<Cells> columns) {
      this.columns = columns;
    }

    DecimalEvidence get() {
      if (gathered == null) {
        gathered = in(columns);
      }
      return gathered;
    }
  }

  static DecimalEvidence in(List<Cells> columns) {
    int proofs = 0;
    int clues = 0;
    for (Cells cells : columns) {
      clues += Math.abs(proofs) < PLENTY ? trailingZeroClue(cells) : 0;
      Numeral previous = Numeral.of("");
      for (int i = 0; i < cells.size() && Math.abs(proofs) < PLENTY; i++) {
        Numeral numeral = cells.numeral(i);
        if (numeral.isNumber()) {
          proofs += proof(numeral);
          clues += clue(previous, numeral) + clue(numeral, previous);
          previous = numeral;
        }
      }
    }
    return new DecimalEvidence(proofs, clues);
  }

  /** Returns the mark if numbers prove it, unless they are a slip that their neighbours outvote. */
  Optional<DecimalMark> proven() {
    return proofs == 0 ? Optional.empty() : favoured(2 * proofs + clues);
  }

  Optional<DecimalMark> likely() {
    return favoured(clues);
  }

  private static Optional<DecimalMark> favoured(int balance) {
    return balance == 0
        ? Optional.empty()
        : Optional.of(balance > 0 ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /** A code for a missing value, such as -999.000, has only one meaning too. */
  private static int proof(Numeral numeral) {
    return numeral.isAmbiguous()
        ? Boolean.compare(
            MissingValues.isCode(numeral.withPoint()), MissingValues.isCode(numeral.withComma()))
        : Boolean.compare(Double.isNaN(numeral.withComma()), Double.isNaN(numeral.withPoint()));
  }

  private static int clue(Numeral sure, Numeral doubtful) {
    if (sure.isAmbiguous() || !doubtful.isAmbiguous()) {
      return 0;
    }
    return vote(mark -> Math.abs(Math.log(doubtful.with(mark) / sure.value())) < Math.log(JUMP));
  }

  /** Whoever writes 1.440 with its last zero as a fraction would not write 0 without any. */
  private static int trailingZeroClue(Cells cells) {
    List<String> texts =
        IntStream.range(0, Math.min(cells.size(), 100))
            .mapToObj(cells::get)
            .filter(cell -> cell.kind() == Cell.Kind.TEXT)
            .map(Cell::text)
            .toList();
    if (texts.stream().noneMatch(text -> text.matches("\\d{1,3}"))) {
      return 0;
    }
    return texts.stream()
        .filter(text -> text.endsWith("0") && Numeral.of(text).isAmbiguous())
        .mapToInt(text -> text.contains(",") ? 1 : -1)
        .findFirst()
        .orElse(0);
  }

  private static int vote(Predicate<DecimalMark> fits) {
    return Boolean.compare(fits.test(DecimalMark.POINT), fits.test(DecimalMark.COMMA));
  }
}
