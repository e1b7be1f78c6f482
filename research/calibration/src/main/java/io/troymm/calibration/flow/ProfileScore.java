package io.troymm.calibration.flow;

import io.troymm.calibration.optimiser.QuadraticModel;
import io.troymm.intensity.FillKernel;
import io.troymm.marketdata.QuoteLog.Shown;
import java.util.List;
import java.util.Optional;

/**
 * The gradient and Fisher information of the log-likelihood in the kernel's parameters, with each λ
 * at its best.
 *
 * <p>With g = ∂ ln f / ∂θ, μ = λ t f the fills expected and ḡ the mean of g over a size, weighted
 * by μ, the gradient is Σ n (g − ḡ) and the information Σ μ (g − ḡ)(g − ḡ)ᵀ. The best λ moves with
 * θ as ∂ ln λ / ∂θ = −ḡ.
 */
final class ProfileScore {
  private static final double RELATIVE_STEP = 1e-5;
  private static final double LEAST_SCALE = 1e-2;

  private final double[] gradient;
  private final double[][] information;

  /** ḡ for each size. */
  final double[][] means;

  /** Σ μ g² for each parameter: the information there would be if every λ were known. */
  private final double[] gross;

  ProfileScore(KernelFamily family, double[] point, List<RungQuotes> rungs) {
    int p = point.length;
    gradient = new double[p];
    information = new double[p][p];
    gross = new double[p];
    means = new double[rungs.size()][p];
    for (int r = 0; r < rungs.size(); r++) {
      int[] used = family.coordinates(r);
      double[][] g = new double[p][];
      for (int j : used) {
        g[j] = slopes(family, point, j, r, rungs.get(r).quotes);
      }
      add(rungs.get(r), family.kernel(point, r), used, g, means[r]);
    }
  }

  QuadraticModel model() {
    return QuadraticModel.ofProfile(gradient, information, gross);
  }

  /** Returns ∂ ln f / ∂θⱼ at each quote of a rung, by a central difference where one is allowed. */
  private static double[] slopes(
      KernelFamily family, double[] point, int j, int rung, List<Shown> quotes) {
    double step = RELATIVE_STEP * Math.max(Math.abs(point[j]), LEAST_SCALE);
    double[] up = family.moved(point, j, point[j] + step);
    double[] down = family.moved(point, j, point[j] - step);
    Optional<FillKernel> raised = family.tryKernel(up, rung);
    Optional<FillKernel> lowered = family.tryKernel(down, rung);
    double width = (raised.isPresent() ? up : point)[j] - (lowered.isPresent() ? down : point)[j];
    FillKernel above = raised.orElseGet(() -> family.kernel(point, rung));
    FillKernel below = lowered.orElseGet(() -> family.kernel(point, rung));
    return quotes.stream()
        .mapToDouble(q -> RungQuotes.probability(above, q) / RungQuotes.probability(below, q))
        .map(ratio -> width == 0 ? 0 : Math.log(ratio) / width)
        .toArray();
  }

  private void add(RungQuotes rung, FillKernel kernel, int[] used, double[][] g, double[] mean) {
    int n = rung.quotes.size();
    double[] share = new double[n];
    double reach = rung.reach(kernel);
    for (int i = 0; i < n; i++) {
      Shown quote = rung.quotes.get(i);
      share[i] = quote.days() * RungQuotes.probability(kernel, quote) / reach;
      for (int j : used) {
        mean[j] += share[i] * g[j][i];
      }
    }
    for (int i = 0; i < n; i++) {
      double expected = rung.fills * share[i];
      for (int j : used) {
        gross[j] += expected * g[j][i] * g[j][i];
        gradient[j] += rung.quotes.get(i).fills() * (g[j][i] - mean[j]);
        for (int k : used) {
          information[j][k] += expected * ((g[j][i] - mean[j]) * (g[k][i] - mean[k]));
        }
      }
    }
  }
}
