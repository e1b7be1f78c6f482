package io.troymm.solver.twoscale;

import io.troymm.api.ComputationException;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The reasons to distrust a two-scale policy or its value in a state. */
final class TwoScaleWarnings {
  /** Beyond this many standard deviations of u, one cell spans the whole usual range. */
  private static final double RESOLVED_DEVIATIONS = 8;

  /** The typical error from the meshes over n and u, as a share of the gross earnings. */
  private static final double MESH_ERROR = 0.007;

  /** Over longer horizons the basis position wanders beyond what the mesh over u follows. */
  private static final double LONGEST_HORIZON_DAYS = 2;

  /** Beyond this curvature of a kink over that far out, a book's value can be 10% too high. */
  private static final double SHARPEST_KINK = 16;

  /** So it can if an underlying bears less than this share of its own variance. */
  private static final double LEAST_OWN_SHARE = 0.15;

  private static final double TRUSTED_ERROR = 0.1;
  private static final double USELESS_ERROR = 0.5;
  private static final String MEASURE = "; simulate gives the true worth";

  private final ModelReduction reduction;
  private final TwoScaleValue theta;

  private TwoScaleWarnings(Underlying underlying) {
    reduction = underlying.reduction;
    theta = underlying.theta;
  }

  /** Returns the warnings. This solves the model again, to measure the error of the time steps. */
  static List<String> of(Model model, BookValue book, double time, double[] state) {
    List<Underlying> underlyings = book.underlyings();
    Location[] at = book.locate(time, state);
    List<String> warnings = new ArrayList<>();
    for (int k = 0; k < underlyings.size(); k++) {
      Underlying underlying = underlyings.get(k);
      double[] effective = new double[underlying.entries.length];
      underlying.gather(state, effective);
      effective[underlying.theta.main] += at[k].shift;
      String name = underlying.reduction.model.layout().instruments().get(0);
      List<String> own =
          new TwoScaleWarnings(underlying).at(time, effective, underlyings.size() > 1);
      if (own.isEmpty() && book.sharpness(k) > SHARPEST_KINK) {
        rough(
                "in this book, where the hedge's spread far outweighs its other costs, and the policy may lose several per cent")
            .ifPresent(own::add);
      }
      int root = underlying.entries[0];
      double borne = underlying.reduction.model.dynamics().covariance(0, 0);
      if (own.isEmpty() && borne < LEAST_OWN_SHARE * model.dynamics().covariance(root, root)) {
        rough("in this book, where the others hedge nearly all of its risk").ifPresent(own::add);
      }
      for (String warning : own) {
        warnings.add(underlyings.size() == 1 ? warning : "for " + name + ", " + warning);
      }
    }
    if (book.isWeakened()) {
      unsound("some of the underlyings are almost perfectly correlated; compare riccati-consistent")
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  private List<String> at(double time, double[] state, boolean isInBook) {
    List<String> warnings = new ArrayList<>();
    // A pure hedge earns nothing of its own, so its value is no measure of its error.
    boolean earns = !isInBook || reduction.grossEarningsPerDay() > 0;
    if (earns) {
      unhedgedPenalty().ifPresent(warnings::add);
      negativeValue(time).ifPresent(warnings::add);
    }
    farState(time, state).ifPresent(warnings::add);
    if (earns && warnings.isEmpty()) {
      roughValue(time, state).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Only clients can then take the position off, and two coordinates do not follow that. */
  private Optional<String> unhedgedPenalty() {
    Model model = reduction.model;
    for (Flow flow : model.flows()) {
      int i = flow.instrument();
      boolean hedged = model.hedges().stream().anyMatch(hedge -> hedge.instrument() == i);
      double smallest =
          model.flows().stream()
              .filter(other -> other.instrument() == i)
              .mapToDouble(Flow::size)
              .min()
              .orElseThrow();
      if (!hedged && model.terminalPenalty(i) * smallest > reduction.priceScale) {
        return unsound(flow.rung().instrument() + " has a steep terminal penalty and no hedge");
      }
    }
    return Optional.empty();
  }

  /** A dealer who does nothing has a value of zero, so no sound solution is below that. */
  private Optional<String> negativeValue(double time) {
    Model model = reduction.model;
    double[] flat = model.flat().toVector();
    double noise = 1e-9 * reduction.grossEarningsPerDay() * model.horizon();
    return Math.min(theta.value(0, flat), theta.value(time, flat)) >= -noise
        ? Optional.empty()
        : unsound("it values a flat book below zero");
  }

  private Optional<String> farState(double time, double[] state) {
    double when = theta.when(time);
    boolean resolved =
        Math.abs(theta.slowOf(when, state))
                <= Math.min(RESOLVED_DEVIATIONS, -reduction.slow.node(0))
            && Math.abs(theta.fastOf(when, state)) <= -reduction.fast.node(0);
    return resolved
        ? Optional.empty()
        : Optional.of(
            "this state is beyond the range that two-scale resolves, so its controls are rough"
                + " and its value is not to be trusted"
                + MEASURE);
  }

  /** The steps are of first order, so their error is twice what halving them changes. */
  private Optional<String> roughValue(double time, double[] state) {
    double value = theta.value(time, state);
    double error =
        MESH_ERROR * reduction.grossEarningsPerDay() * (reduction.model.horizon() - time);
    try {
      double finer = BackwardInduction.solve(reduction.withHalvedSteps()).value(time, state);
      error += 2 * Math.abs(finer - value);
    } catch (ComputationException unstable) {
      return unsound("a solve with shorter steps fails");
    }
    // A state whose value happens to pass through zero is no less accurate than its neighbours.
    double scale =
        Math.max(Math.abs(value), Math.abs(theta.value(time, reduction.model.flat().toVector())));
    if (error > USELESS_ERROR * scale) {
      return unsound("the error of its mesh is as large as half the value");
    }
    if (reduction.other >= 0 && reduction.model.horizon() > LONGEST_HORIZON_DAYS) {
      return rough("over a horizon of several days, and its policy is rougher");
    }
    return error <= TRUSTED_ERROR * scale
        ? Optional.empty()
        : rough(
            String.format(Locale.ROOT, "here, as it may be out by %.0f%%", 100 * error / scale));
  }

  private static Optional<String> unsound(String cause) {
    return Optional.of(
        "two-scale's policy and value are not to be trusted here, because " + cause + MEASURE);
  }

  private static Optional<String> rough(String where) {
    return Optional.of("two-scale's own value is not to be trusted " + where + MEASURE);
  }
}
