package io.troymm.calibration.flow;

import io.troymm.calibration.optimiser.QuadraticModel;
import io.troymm.intensity.FillKernel;
import io.troymm.marketdata.QuoteLog.Shown;
import java.util.List;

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

  private final FillKernel kernel;
  private final FillKernel[] above;
  private final FillKernel[] below;
  private final double[] widths;

  ProfileScore(KernelFamily family, double[] point, List<RungQuotes> rungs) {
    int p = point.length;
    kernel = family.kernel(point);
    above = new FillKernel[p];
    below = new FillKernel[p];
    widths = new double[p];
    for (int j = 0; j < p; j++) {
      double step = RELATIVE_STEP * Math.max(Math.abs(point[j]), LEAST_SCALE);
      double[] up = family.moved(point, j, point[j] + step);
      double[] down = family.moved(point, j, point[j] - step);
      above[j] = family.tryKernel(up).orElse(kernel);
      below[j] = family.tryKernel(down).orElse(kernel);
      widths[j] =
          (family.tryKernel(up).isPresent() ? up[j] : point[j])
              - (family.tryKernel(down).isPresent() ? down[j] : point[j]);
    }
    gradient = new double[p];
    information = new double[p][p];
    gross = new double[p];
    means = new double[rungs.size()][p];
    for (int r = 0; r < rungs.size(); r++) {
      add(rungs.get(r), means[r]);
    }
  }

  QuadraticModel model() {
    return QuadraticModel.ofProfile(gradient, information, gross);
  }

  private void add(RungQuotes rung, double[] mean) {
    int p = mean.length;
    int n = rung.quotes.size();
    double[][] g = new double[p][n];
    double[] share = new double[n];
    double reach = rung.reach(kernel);
    for (int i = 0; i < n; i++) {
      Shown quote = rung.quotes.get(i);
      share[i] = quote.days() * RungQuotes.probability(kernel, quote) / reach;
      for (int j = 0; j < p; j++) {
        double ratio =
            RungQuotes.probability(above[j], quote) / RungQuotes.probability(below[j], quote);
        g[j][i] = widths[j] == 0 ? 0 : Math.log(ratio) / widths[j];
        mean[j] += share[i] * g[j][i];
      }
    }
    for (int i = 0; i < n; i++) {
      double expected = rung.fills * share[i];
      for (int j = 0; j < p; j++) {
        gross[j] += expected * g[j][i] * g[j][i];
        gradient[j] += rung.quotes.get(i).fills() * (g[j][i] - mean[j]);
        for (int k = 0; k < p; k++) {
          information[j][k] += expected * ((g[j][i] - mean[j]) * (g[k][i] - mean[k]));
        }
      }
    }
  }
}
