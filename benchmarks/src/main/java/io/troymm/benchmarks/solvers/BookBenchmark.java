package io.troymm.benchmarks.solvers;

import io.troymm.api.Policy;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.nio.file.Path;
import java.util.Random;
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

/** A solve and a ladder of two-scale as the book grows. Gold alone is the baseline. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class BookBenchmark {
  private static final int STATES = 1024;

  /** An example, or a number of copies of gold whose spots are correlated at 0.5. */
  @Param({"gold", "four-metals", "16", "64"})
  public String book = "gold";

  private Model model = Models.gold();
  private Policy policy = new TwoScaleSolver().solve(model);
  private double[][] states = {};
  private double[] offsets = {};
  private double[] rates = {};
  private int cursor;

  /** Solves the book, and draws the states. */
  @Setup
  public void prepare() {
    model =
        Character.isDigit(book.charAt(0))
            ? Models.book(Integer.parseInt(book), 0.5)
            : ModelFile.read(Path.of("examples", book + ".toml")).model(Plugins.discover());
    policy = solve();
    offsets = new double[model.flows().size()];
    rates = new double[model.instrumentCount()];
    states = new double[STATES][model.dimension()];
    Random random = new Random(1);
    for (double[] state : states) {
      for (int j = 0; j < state.length; j++) {
        state[j] = random.nextGaussian() * (j < rates.length ? usualPosition(j) : 2);
      }
    }
  }

  /** From the model to a policy, on one thread. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public Policy solve() {
    return new TwoScaleSolver().solve(model);
  }

  /** Every quote and hedge rate at time 0, in a new state on every call. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  public double[] ladder() {
    cursor = (cursor + 1) % STATES;
    policy.controls(0, states[cursor], offsets, rates);
    return offsets;
  }

  /** Returns a fifth of the underlying's largest trade, which for gold is 1,000 oz. */
  private double usualPosition(int instrument) {
    int underlying = model.dynamics().underlying(instrument);
    return model.flows().stream()
        .filter(flow -> flow.instrument() == underlying)
        .mapToDouble(flow -> flow.size() / 5)
        .max()
        .orElseThrow();
  }
}
