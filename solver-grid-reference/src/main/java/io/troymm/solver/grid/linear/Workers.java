package io.troymm.solver.grid.linear;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Shares independent items between the caller and the common fork-join pool. Each item writes only
 * its own results and sums are taken afterwards in order, so no digit depends on the thread count.
 */
public final class Workers {
  /** Work on one item, with the scratch space of the worker that runs it. */
  @FunctionalInterface
  public interface Task {
    void run(int worker, int item);
  }

  private final int count;

  public Workers(int count) {
    this.count = count;
  }

  public int count() {
    return count;
  }

  public void forEach(int items, Task task) {
    if (count == 1 || items == 1) {
      for (int item = 0; item < items; item++) {
        task.run(0, item);
      }
      return;
    }
    AtomicInteger next = new AtomicInteger();
    int batch = Math.max(1, items / (8 * count));
    IntStream.range(0, count)
        .parallel()
        .forEach(
            worker -> {
              for (int from = next.getAndAdd(batch); from < items; from = next.getAndAdd(batch)) {
                for (int item = from; item < Math.min(items, from + batch); item++) {
                  task.run(worker, item);
                }
              }
            });
  }
}
