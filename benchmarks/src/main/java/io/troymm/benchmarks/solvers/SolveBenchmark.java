package io.troymm.benchmarks.solvers;

import io.troymm.api.Policy;
import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.riccati.ConsistentRiccatiSolver;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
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

/** From a model to a policy, by each solver. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class SolveBenchmark {
  private final Model gold = Models.gold();
  private final Model nestedGold = Models.nestedGold(true);
  private final Model book = Models.book(4, 0.5);

  /** Gold, on one thread. */
  @Benchmark
  public Policy twoScale() {
    return new TwoScaleSolver().solve(gold);
  }

  /** Gold with one more factor, which adds no axis. */
  @Benchmark
  public Policy twoScaleNested() {
    return new TwoScaleSolver().solve(nestedGold);
  }

  /** Gold. */
  @Benchmark
  public Policy consistent() {
    return new ConsistentRiccatiSolver().solve(gold);
  }

  /** Four metals, each with its futures. */
  @Benchmark
  public Policy consistentFourMetals() {
    return new ConsistentRiccatiSolver().solve(book);
  }

  /** Gold. */
  @Benchmark
  public Policy riccati() {
    return new RiccatiSolver().solve(gold);
  }

  /** Gold on the default grid, with every core. */
  @Benchmark
  public Policy baselineGrid() {
    return GridSolver.of(GridPreset.STANDARD).solve(gold);
  }
}
