package io.troymm.solver.contract;

import static io.troymm.solver.contract.Breach.require;
import static io.troymm.solver.contract.Breach.requireClose;

import io.troymm.intensity.FillKernel;
import io.troymm.intensity.LogKernel;
import io.troymm.intensity.QuoteHamiltonian;
import java.util.stream.IntStream;

/** What a fill kernel must satisfy. Offsets are tried on the kernel's own scale. */
public final class KernelChecks {
  private static final double ROUNDING = 1e-12;
  private static final double FARTHEST = 1e9;
  private static final int STEPS_PER_WIDTH = 50;

  private KernelChecks() {}

  /** Runs every check, the most basic first. */
  static void all(FillKernel kernel) {
    fallsToZero(kernel);
    hasOneBestOffset(kernel);
    closedFormsMatchTheKernel(kernel);
    bestOffsetBeatsASearch(kernel);
  }

  /** A wider quote never wins more trades, and a very wide one wins none. */
  public static void fallsToZero(FillKernel kernel) {
    double[] offsets = offsets(kernel);
    double noise = noise(kernel);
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
          far <= near * (1 + ROUNDING) + noise,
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
  }

  /** f f″ &lt; 2 f′², which says that 1/f is convex, makes the best offset unique. */
  public static void hasOneBestOffset(FillKernel kernel) {
    double[] offsets = offsets(kernel);
    double noise = noise(kernel);
    for (int i = 2; i < offsets.length; i++) {
      double near = Math.max(0, kernel.probability(offsets[i - 2]) - noise);
      double far = Math.max(0, kernel.probability(offsets[i]) - noise);
      double chord = (1 / near + 1 / far) / 2;
      require(
          1 / (kernel.probability(offsets[i - 1]) + noise) <= chord * (1 + ROUNDING),
          "f f'' < 2 f'^2 fails near ",
          offsets[i - 1],
          " bp, so two offsets can both be best; a log-concave f is safe");
    }
  }

  /** The logarithmic form agrees with differences of f. */
  public static void closedFormsMatchTheKernel(FillKernel kernel) {
    LogKernel form = kernel.logForm();
    // The default form has no formula to get wrong, and its differences and these disagree at a
    // corner.
    FillKernel plain = offset -> Math.exp(-offset);
    if (form.getClass() == plain.logForm().getClass()) {
      return;
    }
    double width = width(kernel);
    double h = width * 1e-4;
    for (double d : offsets(kernel)) {
      double f = kernel.probability(d);
      double hazard = Math.log(kernel.probability(d - h) / kernel.probability(d + h)) / (2 * h);
      // Differences say nothing where f is level to rounding, or has vanished.
      if (f > 1e-8 * kernel.probability(0) && hazard * width > 1e-2 && Double.isFinite(hazard)) {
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
  }

  /** The offset that solvers take is no worse than any other, and is finite far into the tails. */
  public static void bestOffsetBeatsASearch(FillKernel kernel) {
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
  }

  private static double gain(FillKernel kernel, double g, double p, double offset) {
    return -kernel.probability(offset) * Math.expm1(-g * (offset - p)) / g;
  }

  /** Returns the absolute error of an f that is computed as a difference, such as 1 − tanh. */
  private static double noise(FillKernel kernel) {
    double atMid = kernel.probability(0);
    return Math.min(4 * Math.ulp(Math.max(1, atMid)), 1e-9 * atMid);
  }

  /** Returns the offset, to a factor of two, at which f has fallen to half of f(0). */
  public static double width(FillKernel kernel) {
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
