package org.thalweg.gauges.formats.dss;

import java.util.HashSet;
import java.util.Set;

/** Keeps a walk through the bins of a damaged catalogue from going round in a circle. */
final class BinCount {
  private static final int SMALLEST = 16;
  private static final int LARGEST = 10_000;

  private final Set<Long> visited = new HashSet<>();
  private final int size;
  private final long most;

  BinCount(long fileBytes, int wordBytes, long binWords) throws Unreadable {
    if (binWords < SMALLEST || binWords > LARGEST) {
      throw Unreadable.damaged("its header gives the catalogue an impossible shape");
    }
    size = (int) binWords;
    most = fileBytes / wordBytes / size;
  }

  /** Returns the words in a bin. */
  int size() {
    return size;
  }

  void visit(long address) throws Unreadable {
    if (!visited.add(address) || visited.size() > most) {
      throw Unreadable.damaged("its catalogue runs in a circle");
    }
  }
}
