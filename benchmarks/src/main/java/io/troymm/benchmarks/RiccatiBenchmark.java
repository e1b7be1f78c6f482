package io.troymm.benchmarks;

import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.riccati.RiccatiPolicy;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.riccati.system.Quadratics;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From a changed parameter, through a new model and its solve, to the first ladder. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class RiccatiBenchmark {
  /** At this tolerance the baseline meets the doubling solution to {@link #AGREEMENT}. */
  private static final double TOLERANCE = 1e-10;

  private static final double AGREEMENT = 1e-9;

  private final RiccatiSolver solver = new RiccatiSolver();
  private final Model gold = Models.gold();
  private int calls;

  /** A book of correlated copies of gold. */
  @State(Scope.Thread)
  public static class Book {
    @Param({"2", "8", "32"})
    public int instruments;

    Model model;

    /** Builds the book. */
    @Setup
    public void build() {
      model = Models.book(instruments / 2, 0.6);
    }
  }

  /** Checks that the two methods solve the same problem to the same accuracy. */
  @Setup
  public void compare() {
    double[] integrated = integrate(gold);
    double[][] a = solver.solve(gold).a(0);
    for (int i = 0; i < 9; i++) {
      double error = Math.abs(integrated[i] / a[i / 3][i % 3] - 1);
      if (!(error < AGREEMENT)) {
        throw new IllegalStateException("the baseline differs by " + error);
      }
    }
  }

  /** New dynamics. */
  @Benchmark
  public double[] afterDynamics() {
    return firstLadder(newDynamics());
  }

  /** A new cost. */
  @Benchmark
  public double[] afterCost() {
    return firstLadder(
        gold.toBuilder().hedge("futures", ExecutionCost.linearQuadratic(0.2, 3e-8 * nudge())));
  }

  /** A new risk aversion, which changes every Hamiltonian. */
  @Benchmark
  public double[] afterRiskAversion() {
    return firstLadder(gold.toBuilder().riskAversion(3e-4 * nudge()));
  }

  /** A new kernel, which changes every Hamiltonian. */
  @Benchmark
  public double[] afterKernel() {
    FillKernel kernel = FillKernel.logistic(-0.8, 5 * nudge());
    return firstLadder(gold.toBuilder().tier(Models.goldTier("default", "spot", kernel)));
  }

  /** New dynamics, and the table over the whole horizon that a value needs. */
  @Benchmark
  public double afterDynamicsWithTable() {
    return solver.solve(newDynamics().build()).c(0);
  }

  /** New dynamics, with A and B integrated numerically. */
  @Benchmark
  public double[] baselineAfterDynamics() {
    return integrate(newDynamics().build());
  }

  /** A new cost in a book. */
  @Benchmark
  public double[] book(Book book) {
    return firstLadder(newCost(book));
  }

  /** A new cost in a book, with A and B integrated numerically. */
  @Benchmark
  public double[] baselineBook(Book book) {
    return integrate(newCost(book).build());
  }

  private ModelBuilder newDynamics() {
    return gold.toBuilder().dynamics(Ou.of(140 * nudge(), 5, 8));
  }

  private ModelBuilder newCost(Book book) {
    return book.model.toBuilder()
        .hedge("futures0", ExecutionCost.linearQuadratic(0.2, 3e-8 * nudge()));
  }

  private double[] firstLadder(ModelBuilder changed) {
    Model model = changed.build();
    RiccatiPolicy policy = solver.solve(model);
    double[] state = model.flat().toVector();
    state[0] = 1000;
    double[] offsets = new double[model.flows().size()];
    policy.controls(0, state, offsets, new double[model.instrumentCount()]);
    return offsets;
  }

  private static double[] integrate(Model model) {
    return new DormandPrinceRiccati(Quadratics.atZero(model).system(model)).solve(TOLERANCE);
  }

  private double nudge() {
    calls = (calls + 1) % 100;
    return 1 + 1e-4 * (calls + 1);
  }
}
