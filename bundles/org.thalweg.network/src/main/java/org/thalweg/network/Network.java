package org.thalweg.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Points numbered from 0, each draining into at most one other: a forest whose roots are outlets. A
 * reach has the number of the point that it leaves. Nothing here recurses, so a river may be of any
 * length. The arrays that it returns must not be changed.
 */
public final class Network {
  /** What lies downstream of an outlet. */
  public static final int NOWHERE = -1;

  private final int[] downstream;
  private final int[][] upstream;
  private final int[] catchment;
  private final int[] order;

  /**
   * Joins points up.
   *
   * @param downstream for each point, the one that it drains into, or {@link #NOWHERE}
   * @throws IllegalArgumentException if they form a loop, which {@link #loopIn} can name first
   */
  public Network(int... downstream) {
    this.downstream = downstream.clone();
    int[] downhill = downhill(downstream);
    if (downhill.length < downstream.length) {
      throw new IllegalArgumentException("These points form a loop: " + loopIn(downstream));
    }
    catchment = new int[size()];
    List<List<Integer>> tributaries = new ArrayList<>();
    Arrays.stream(downstream).forEach(any -> tributaries.add(new ArrayList<>()));
    for (int point : downhill) {
      catchment[point]++;
      if (downstream[point] != NOWHERE) {
        catchment[downstream[point]] += catchment[point];
        tributaries.get(downstream[point]).add(point);
      }
    }
    Comparator<Integer> largestFirst =
        Comparator.<Integer>comparingInt(point -> -catchment[point]).thenComparing(point -> point);
    upstream =
        tributaries.stream()
            .map(list -> list.stream().sorted(largestFirst).mapToInt(point -> point).toArray())
            .toArray(int[][]::new);
    order = postOrder(downhill);
  }

  /** Returns the points of one loop in the direction of flow; none if there is no loop. */
  public static List<Integer> loopIn(int[] downstream) {
    boolean[] drains = new boolean[downstream.length];
    Arrays.stream(downhill(downstream)).forEach(point -> drains[point] = true);
    List<Integer> loop = new ArrayList<>();
    for (int first = 0; first < drains.length && loop.isEmpty(); first++) {
      for (int point = first; !drains[point]; point = downstream[point]) {
        drains[point] = true;
        loop.add(point);
      }
    }
    return loop;
  }

  /** Kahn's topological sort, which leaves out exactly the points that lie on loops. */
  private static int[] downhill(int[] downstream) {
    int[] waiting = new int[downstream.length];
    Arrays.stream(downstream).filter(next -> next != NOWHERE).forEach(next -> waiting[next]++);
    int[] sorted = new int[downstream.length];
    int count = 0;
    for (int point = 0; point < waiting.length; point++) {
      if (waiting[point] == 0) {
        sorted[count++] = point;
      }
    }
    for (int i = 0; i < count; i++) {
      int next = downstream[sorted[i]];
      if (next != NOWHERE && --waiting[next] == 0) {
        sorted[count++] = next;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private int[] postOrder(int[] downhill) {
    int[] start = new int[size()];
    int used = 0;
    for (int point = 0; point < size(); point++) {
      if (downstream[point] == NOWHERE) {
        start[point] = used;
        used += catchment[point];
      }
    }
    int[] sorted = new int[size()];
    for (int i = size() - 1; i >= 0; i--) {
      int point = downhill[i];
      int next = start[point];
      for (int tributary : upstream[point]) {
        start[tributary] = next;
        next += catchment[tributary];
      }
      sorted[next] = point;
    }
    return sorted;
  }

  /** Returns the number of points. */
  public int size() {
    return downstream.length;
  }

  /** Returns the point that this one drains into, or {@link #NOWHERE}. */
  public int downstream(int point) {
    return downstream[point];
  }

  /** Returns whether no reach leaves a point. */
  public boolean isOutlet(int point) {
    return downstream[point] == NOWHERE;
  }

  /** Returns the points that drain straight into this one, the largest catchment first. */
  public int[] upstream(int point) {
    return upstream[point];
  }

  /** Returns how many points drain through this one, itself included. */
  public int catchment(int point) {
    return catchment[point];
  }

  /** Returns every point, each straight after the rest of its {@linkplain #catchment catchment}. */
  public int[] order() {
    return order;
  }
}
