package io.troymm.analysis;

import io.troymm.analysis.sweep.CaseRunner;
import io.troymm.analysis.sweep.SweepJournal;
import io.troymm.analysis.sweep.SweepTable;
import io.troymm.api.ComputationException;
import io.troymm.api.Progress;
import io.troymm.api.internal.AtomicFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A {@link Sweep} with its journal open, and locked against other sweeps until this is closed. Not
 * thread-safe.
 *
 * @since 0.2.0
 */
public final class SweepRun implements Closeable {
  private final Map<String, String> policyWarnings = new ConcurrentSkipListMap<>();
  private final CaseRunner runner;
  private final int workers;
  private final SweepJournal journal;
  private final Path csv;
  private final int resumedCases;
  private boolean closed;

  SweepRun(
      Function<BiConsumer<String, String>, CaseRunner> runners,
      int workers,
      SweepJournal journal,
      Path csv) {
    // The least text is kept, so that the order in which the cases finish does not matter.
    runner =
        runners.apply(
            (solver, text) ->
                policyWarnings.merge(solver, text, BinaryOperator.minBy(String::compareTo)));
    this.workers = workers;
    this.journal = journal;
    this.csv = csv;
    resumedCases = journal.size();
  }

  /** Returns the number of cases that earlier runs finished. They are not run again. */
  public int resumedCases() {
    return resumedCases;
  }

  /**
   * Returns a sentence for each other version of Troy that computed some of those cases, and for
   * each solver that is left out because they lack it. After {@link #finish}, it also has one
   * warning of each solver that doubted a policy that was simulated.
   */
  public List<String> warnings() {
    return Stream.concat(journal.warnings().stream(), policyWarnings.values().stream()).toList();
  }

  /**
   * Runs the missing cases, writes the CSV file whole, removes the journal and closes this run.
   *
   * @throws IOException if the journal or the file cannot be written; the finished cases are kept
   * @throws ComputationException if the thread is interrupted, which it then stays; the finished
   *     cases are kept, and those that were running are dropped
   * @throws IllegalStateException if this run is closed
   */
  public SweepSummary finish(Progress progress) throws IOException {
    if (closed) {
      throw new IllegalStateException("the sweep to " + csv + " is closed; open it again");
    }
    runner.run(journal, workers, progress);
    SweepTable table = new SweepTable(runner.cases(), journal);
    AtomicFile.write(csv, table::writeTo);
    closed = true;
    journal.delete();
    return new SweepSummary(table.rows(), table.failed(), table.warned());
  }

  /** Releases the journal. That of an unfinished sweep stays on the disk. */
  @Override
  public void close() throws IOException {
    closed = true;
    journal.close();
  }
}
