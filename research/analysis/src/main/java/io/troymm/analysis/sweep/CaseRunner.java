package io.troymm.analysis.sweep;

import io.troymm.api.ComputationException;
import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.solver.Model;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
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

  /**
   * Runs the cases that a journal lacks, and adds them to it. No case is running when this ends.
   *
   * @throws ComputationException if the thread is interrupted, which it then stays
   */
  public void run(SweepJournal journal, int threads, Progress progress) throws IOException {
    AtomicInteger next = new AtomicInteger(1);
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Runnable worker =
        () -> {
          try {
            for (int n = next.getAndIncrement(); n <= cases.count(); n = next.getAndIncrement()) {
              if (!journal.has(n)) {
                List<SweepRow> rows = rows(n);
                // Workers are interrupted only under this lock, because an interrupted write closes
                // the journal. A case that ends later may have failed for that reason alone.
                synchronized (journal) {
                  if (pool.isShutdown()) {
                    return;
                  }
                  journal.add(n, rows);
                }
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
    try {
      CompletableFuture<?>[] workers = new CompletableFuture<?>[threads];
      for (int t = 0; t < threads; t++) {
        workers[t] = CompletableFuture.runAsync(worker, pool);
      }
      await(CompletableFuture.allOf(workers), pool, journal);
    } finally {
      pool.shutdown();
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new ComputationException("the sweep was interrupted; its finished cases are kept");
    }
  }

  /** Waits for the workers to end, and passes an interrupt on to them. */
  private static void await(
      CompletableFuture<Void> workers, ExecutorService pool, SweepJournal journal)
      throws IOException {
    try {
      workers.get();
    } catch (InterruptedException e) {
      synchronized (journal) {
        pool.shutdownNow();
      }
      workers.exceptionally(failure -> null).join();
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof UncheckedIOException failure) {
        throw failure.getCause();
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new CompletionException(e.getCause());
    }
  }

  private List<SweepRow> rows(int number) {
    try {
      ModelFile file = cases.file(number);
      Model model = file.model(plugins);
      Function<String, SweepRow> prepared =
          evaluator.prepare(model, id -> file.solver(plugins, id));
      List<SweepRow> rows = new ArrayList<>();
      for (String id : solverIds) {
        try {
          rows.add(prepared.apply(id).under(model.objective()));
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
