package io.troymm.testkit;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.opentest4j.AssertionFailedError;

/** Looks for races. Finding one proves it; finding none is only evidence. */
final class Concurrency {
  private static final int THREADS = 4;
  private static final int MOST_CALLS = 1_000_000;

  /** Slow calls end the search early; no verdict depends on how long they take. */
  private static final long PATIENCE_NANOS = 200_000_000;

  private Concurrency() {}

  static double[] results(List<DoubleSupplier> probes) {
    return probes.stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
  }

  /** Returns whether threads that each go round the probes from another one all get the results. */
  static boolean agree(List<DoubleSupplier> probes, double[] results) {
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    var start = new CyclicBarrier(THREADS);
    List<Callable<Boolean>> rounds =
        IntStream.range(0, THREADS)
            .<Callable<Boolean>>mapToObj(
                thread ->
                    () -> {
                      start.await();
                      long began = System.nanoTime();
                      return IntStream.range(0, MOST_CALLS)
                          .takeWhile(
                              call ->
                                  call % 256 != 255 || System.nanoTime() - began < PATIENCE_NANOS)
                          .map(call -> (call + thread * results.length / THREADS) % results.length)
                          .allMatch(
                              i -> Double.compare(probes.get(i).getAsDouble(), results[i]) == 0);
                    })
            .toList();
    try {
      boolean agree = true;
      for (Future<Boolean> round : threads.invokeAll(rounds)) {
        agree &= round.get();
      }
      return agree;
    } catch (ExecutionException e) {
      throw new AssertionFailedError(
          "a call that works on one thread fails on several: " + e.getCause(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionFailedError("interrupted", e);
    } finally {
      threads.shutdownNow();
    }
  }
}
