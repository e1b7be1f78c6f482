package io.troymm.analysis.sweep;

import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Evaluates some solvers on every case. */
public record CaseRunner(
    SweepCases cases, CaseEvaluator evaluator, Plugins plugins, List<String> solverIds) {
  /**
   * A fault that so many cases, drawn at random, all give alike does not come from their values.
   */
  private static final int WITNESSES = 200;

  /** Refuses a sweep in which no case can be read, as after a misspelt key or solver. */
  public void check() {
    Optional<String> first = fault(1);
    if (first.isEmpty()) {
      return;
    }
    IntStream witnesses = new SplittableRandom(0).ints(WITNESSES, 1, cases.count() + 1);
    if ((cases.count() > WITNESSES && witnesses.mapToObj(this::fault).allMatch(first::equals))
        || IntStream.rangeClosed(2, cases.count())
            .mapToObj(this::fault)
            .allMatch(Optional::isPresent)) {
      throw new InvalidInputException(
          ("no case can be run; the first gives:\n" + first.get())
              .lines()
              .map(line -> new Fault("", line))
              .toList());
    }
  }

  private Optional<String> fault(int number) {
    try {
      ModelFile file = cases.file(number);
      file.model(plugins);
      solverIds.forEach(id -> file.solver(plugins, id));
      return Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.of(SweepRow.reason(e));
    }
  }

  /** Runs the cases that a journal lacks, and adds them to it. */
  public void run(SweepJournal journal, int threads, Progress progress) throws IOException {
    AtomicInteger next = new AtomicInteger(1);
    Runnable worker =
        () -> {
          try {
            for (int n = next.getAndIncrement(); n <= cases.count(); n = next.getAndIncrement()) {
              if (!journal.has(n)) {
                journal.add(n, rows(n));
                progress.report("sweeping", (double) journal.size() / cases.count());
              }
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          } finally {
            // After a failure, such as a full disk, this stops the other workers too.
            next.set(cases.count() + 1);
          }
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      CompletableFuture<?>[] workers = new CompletableFuture<?>[threads];
      for (int t = 0; t < threads; t++) {
        workers[t] = CompletableFuture.runAsync(worker, pool);
      }
      CompletableFuture.allOf(workers).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    } finally {
      pool.shutdown();
    }
  }

  private List<SweepRow> rows(int number) {
    try {
      ModelFile file = cases.file(number);
      Function<String, SweepRow> prepared =
          evaluator.prepare(file.model(plugins), id -> file.solver(plugins, id));
      List<SweepRow> rows = new ArrayList<>();
      for (String id : solverIds) {
        try {
          rows.add(prepared.apply(id));
        } catch (RuntimeException e) {
          rows.add(SweepRow.failed(id, e));
        }
      }
      return rows;
    } catch (RuntimeException e) {
      return solverIds.stream().map(id -> SweepRow.failed(id, e)).toList();
    }
  }
}
