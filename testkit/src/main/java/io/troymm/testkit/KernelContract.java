package io.troymm.testkit;

import static io.troymm.testkit.Verdicts.require;
import static io.troymm.testkit.Verdicts.requireClose;

import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import io.troymm.intensity.LogKernel;
import io.troymm.intensity.QuoteHamiltonian;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The contract of a {@link KernelProvider}. Offsets are tried on the kernel's own scale. */
public abstract class KernelContract extends PluginContract<FillKernel> {
  private static final double ROUNDING = 1e-12;
  private static final double FARTHEST = 1e9;
  private static final int STEPS_PER_WIDTH = 50;

  /** For subclasses. */
  protected KernelContract() {
    super(KernelProvider.class, "type", "instrument", "sizes", "arrivals_per_day", "bid", "ask");
  }

  @Override
  protected abstract KernelProvider provider();

  /** A wider quote never wins more trades, and a very wide one wins none. */
  @Test
  public final void fallsToZero() {
    forEachCase(
        kernel -> {
          double[] offsets = offsets(kernel);
          for (int i = 1; i < offsets.length; i++) {
            double near = kernel.probability(offsets[i - 1]);
            double far = kernel.probability(offsets[i]);
            require(
                near >= 0 && Double.isFinite(near),
                "f(",
                offsets[i - 1],
                ") is ",
                near,
                "; it must be finite and not negative, also for quotes through mid");
            require(
                far <= near * (1 + ROUNDING),
                "f must not rise with the offset, but f(",
                offsets[i - 1],
                ") = ",
                near,
                " and f(",
                offsets[i],
                ") = ",
                far);
          }
          double last = kernel.probability(FARTHEST);
          require(
              last >= 0 && last <= 1e-6 * kernel.probability(0),
              "f must fall to zero, but f(",
              FARTHEST,
              ") is ",
              last);
        });
  }

  /** f f″ &lt; 2 f′², which says that 1/f is convex, makes the best offset unique. */
  @Test
  public final void hasOneBestOffset() {
    forEachCase(
        kernel -> {
          double[] offsets = offsets(kernel);
          for (int i = 2; i < offsets.length; i++) {
            double chord =
                (1 / kernel.probability(offsets[i - 2]) + 1 / kernel.probability(offsets[i])) / 2;
            require(
                1 / kernel.probability(offsets[i - 1]) <= chord * (1 + ROUNDING),
                "f f'' < 2 f'^2 fails near ",
                offsets[i - 1],
                " bp, so two offsets can both be best; a log-concave f is safe");
          }
        });
  }

  /** The logarithmic form agrees with differences of f. */
  @Test
  public final void closedFormsMatchTheKernel() {
    forEachCase(
        kernel -> {
          LogKernel form = kernel.logForm();
          double width = width(kernel);
          double h = width * 1e-4;
          for (double d : offsets(kernel)) {
            double f = kernel.probability(d);
            double hazard =
                Math.log(kernel.probability(d - h) / kernel.probability(d + h)) / (2 * h);
            // Differences say nothing where f is level to rounding, or has vanished.
            if (f > 1e-8 * kernel.probability(0)
                && hazard * width > 1e-2
                && Double.isFinite(hazard)) {
              requireClose("logProbability", d, form.logProbability(d), Math.log(f), 1e-8);
              requireClose("logHazard", d, form.logHazard(d), Math.log(hazard), 1e-3);
              double slope = (form.logHazard(d + h) - form.logHazard(d - h)) / (2 * h);
              requireClose(
                  "logHazardSlope",
                  d,
                  form.logHazardSlope(d),
                  slope,
                  1e-3 * (Math.abs(slope) + 1 / width));
            }
          }
        });
  }

  /** The offset that solvers take is no worse than any other, and is finite far into the tails. */
  @Test
  public final void bestOffsetBeatsASearch() {
    forEachCase(
        kernel -> {
          double width = width(kernel);
          double[] offsets = offsets(kernel);
          for (double g : new double[] {0.01 / width, 1 / width}) {
            QuoteHamiltonian hamiltonian = QuoteHamiltonian.of(kernel, g);
            for (double p : new double[] {-100 * width, -width, 0, width, 100 * width}) {
              double best = hamiltonian.offset(p);
              require(
                  Double.isFinite(best),
                  "the best offset at a reservation price of ",
                  p,
                  " bp is ",
                  best);
              double gain = gain(kernel, g, p, best);
              for (double other : offsets) {
                require(
                    !(gain(kernel, g, p, other) > gain * (1 + 1e-6) + Double.MIN_NORMAL),
                    "at a reservation price of ",
                    p,
                    " bp, solvers would quote ",
                    best,
                    " bp although ",
                    other,
                    " bp earns more; f must be smooth and agree with logForm()");
              }
            }
          }
        });
  }

  private static double gain(FillKernel kernel, double g, double p, double offset) {
    return -kernel.probability(offset) * Math.expm1(-g * (offset - p)) / g;
  }

  @Override
  final List<DoubleSupplier> probes(Cases.Case<FillKernel> one) {
    FillKernel kernel = one.created();
    List<DoubleSupplier> probes = new ArrayList<>();
    LogKernel form = kernel.logForm();
    double width = width(kernel);
    for (double offset : new double[] {-0.3 * width, 0, 0.4 * width, width, 2 * width}) {
      probes.add(() -> kernel.probability(offset));
      probes.add(() -> form.logHazard(offset));
    }
    return probes;
  }

  /** Returns the offset, to a factor of two, at which f has fallen to half of f(0). */
  private static double width(FillKernel kernel) {
    double atMid = kernel.probability(0);
    require(
        atMid > 0 && Double.isFinite(atMid), "f(0) is ", atMid, "; it must be positive and finite");
    double width = 1e-6;
    while (!(kernel.probability(width) <= atMid / 2)) {
      width *= 2;
      require(
          width < FARTHEST,
          "f must fall to zero as the offset grows, but it never halves from f(0) = ",
          atMid);
    }
    return width;
  }

  private static double[] offsets(FillKernel kernel) {
    double step = width(kernel) / STEPS_PER_WIDTH;
    return IntStream.range(-3 * STEPS_PER_WIDTH, 8 * STEPS_PER_WIDTH)
        .mapToDouble(i -> (i + 0.5) * step)
        .toArray();
  }
}
