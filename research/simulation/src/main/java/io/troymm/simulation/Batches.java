package io.troymm.simulation;

import io.troymm.api.ComputationException;
import io.troymm.api.Progress;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Shares paths among threads. The paths are cut into batches by their number alone, and each batch
 * is tallied in order by one thread, so the threads leave no trace in the result.
 */
final class Batches {
  /** With this many batches, a standard error is itself known to 3%. */
  private static final int MOST = 512;

  private static final int PATHS_PER_REPORT = 64;

  private final Model model;
  private final Sampling sampling;
  private final Supplier<? extends PathSource> sources;
  private final Progress progress;
  private final Tally[] tallies;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicLong done = new AtomicLong();
  private final Thread caller = Thread.currentThread();
  private volatile boolean abandoned;

  private Batches(
      Model model, Sampling sampling, Supplier<? extends PathSource> sources, Progress progress) {
    this.model = model;
    this.sampling = sampling;
    this.sources = sources;
    this.progress = progress;
    tallies = new Tally[(int) Math.min(MOST, sampling.paths())];
  }

  /** Runs every path, and returns the tally of each batch. */
  static List<Tally> run(
      Model model, Sampling sampling, Supplier<? extends PathSource> sources, Progress progress) {
    return new Batches(model, sampling, sources, progress).run();
  }

  private List<Tally> run() {
    List<ForkJoinTask<?>> helpers = new ArrayList<>();
    for (int t = 1; t < Math.min(sampling.threads(), tallies.length); t++) {
      helpers.add(ForkJoinTask.adapt(this::work).fork());
    }
    try {
      work();
    } finally {
      helpers.forEach(ForkJoinTask::quietlyJoin);
    }
    for (ForkJoinTask<?> helper : helpers) {
      try {
        helper.join();
      } catch (RuntimeException e) {
        // The pool wraps an exception in a copy of its own class, which may have no message.
        throw e.getCause() instanceof RuntimeException cause && cause.getClass() == e.getClass()
            ? cause
            : e;
      }
    }
    return List.of(tallies);
  }

  private void work() {
    try {
      PathSource source = sources.get();
      PathOutcome outcome = new PathOutcome(model);
      for (int b = next.getAndIncrement(); b < tallies.length; b = next.getAndIncrement()) {
        tallies[b] = tally(b, source, outcome);
      }
    } catch (RuntimeException | Error e) {
      abandoned = true;
      throw e;
    }
  }

  private Tally tally(int batch, PathSource source, PathOutcome outcome) {
    Tally tally = new Tally(outcome.columns.length, model.utilityRiskAversion());
    long paths = sampling.paths();
    long end = paths * (batch + 1) / tallies.length;
    for (long path = paths * batch / tallies.length; path < end && !abandoned; path++) {
      if (caller.isInterrupted()) {
        throw new ComputationException("the simulation was interrupted");
      }
      outcome.clear();
      source.run(path, outcome);
      if (!Double.isFinite(outcome.score() + outcome.columns[PathOutcome.VOLUME])) {
        throw new ComputationException("the P&L or volume of path " + path + " is not finite");
      }
      tally.add(outcome);
      long unreported = (tally.count() - 1) % PATHS_PER_REPORT + 1;
      if (unreported == PATHS_PER_REPORT || path == end - 1) {
        progress.report("simulating", (double) done.addAndGet(unreported) / paths);
      }
    }
    return tally;
  }
}
