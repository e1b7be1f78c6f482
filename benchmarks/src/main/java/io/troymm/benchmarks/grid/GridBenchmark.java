package io.troymm.benchmarks.grid;

import io.troymm.api.Progress;
import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.grid.Validation;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time to find gold's optimum. The solver's time includes its three meshes and its edge check;
 * the baseline solves one mesh. Either fails the run if it is not within 1% of the known optimum.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@Fork(1)
public class GridBenchmark {
  /** From an independent solver, in bp·oz. */
  private static final double OPTIMUM = 3320;

  private final Model gold = Models.gold();
  private final GridSolver standard = GridSolver.of(GridPreset.STANDARD);

  @Benchmark
  public double coarseOneThread() {
    return optimum(GridSolver.of(GridPreset.COARSE).withThreads(1));
  }

  @Benchmark
  public double standardOneThread() {
    return optimum(standard.withThreads(1));
  }

  @Benchmark
  public double standardTwoThreads() {
    return optimum(standard.withThreads(2));
  }

  @Benchmark
  public Validation validateRiccatiTwoThreads() {
    return Validation.run(
        gold, standard.withThreads(2), Map.of("riccati", new RiccatiSolver()), Progress.NONE);
  }

  /** It runs for minutes, so it warms itself up. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public double baselineExplicitOneThread() {
    return checked(new ExplicitGrid(gold).solve());
  }

  private double optimum(GridSolver solver) {
    return checked(solver.solve(gold).optimum().value());
  }

  private static double checked(double value) {
    if (!(Math.abs(value / OPTIMUM - 1) <= 0.01)) {
      throw new IllegalStateException(value + " is not within 1% of " + OPTIMUM);
    }
    return value;
  }
}
