package io.troymm.solver.twoscale;

import io.troymm.api.ComputationException;
import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.solver.Flow;
import io.troymm.solver.GreedyPolicy;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The greedy policy, with a ladder that locates the state once for all its quotes. In lots and
 * ticks, its value and its warnings remain those of the continuous problem.
 */
final class TwoScalePolicy extends GreedyPolicy {
  private final BookValue theta;

  /** For each underlying. */
  private final Controls[] controls;

  /** The last result of {@link #asTraded}, as each path of a backtest opens a desk of its own. */
  private volatile @Nullable Traded traded;

  private record Traded(List<LotTerms> terms, Policy policy) {}

  TwoScalePolicy(Model model, BookValue theta) {
    this(
        model,
        theta,
        theta.underlyings().stream().map(ContinuousControls::new).toArray(Controls[]::new));
  }

  private TwoScalePolicy(Model model, BookValue theta, Controls[] controls) {
    super(model, theta);
    this.theta = theta;
    this.controls = controls;
  }

  @Override
  public double offset(double time, double[] state, int flow) {
    check(time, state);
    Flow quoted = model().flows().get(flow);
    int k = theta.holderOf(quoted.instrument());
    return controls[k].offset(time, theta.locate(time, state)[k], state, quoted);
  }

  @Override
  public void controls(double time, double[] state, double[] offsets, double[] rates) {
    Location[] at = writeRates(time, state, rates);
    for (int k = 0; k < controls.length; k++) {
      controls[k].writeOffsets(time, at[k], state, offsets);
    }
  }

  @Override
  public void hedgeRates(double time, double[] state, double[] rates) {
    writeRates(time, state, rates);
  }

  @Override
  public List<String> warnings(State state) {
    double[] vector = state.toVector();
    check(state.time(), vector);
    try {
      return TwoScaleWarnings.of(model(), theta, state.time(), vector);
    } catch (ComputationException e) {
      return List.of("two-scale's own value cannot be found: " + e.getMessage());
    }
  }

  @Override
  public Policy asTraded(Model model) {
    List<Underlying> underlyings = theta.underlyings();
    List<LotTerms> terms = underlyings.stream().map(each -> LotTerms.of(model, each)).toList();
    if (terms.stream().allMatch(LotTerms::isContinuous)) {
      return this;
    }
    Traded last = traded;
    if (last == null || !last.terms().equals(terms)) {
      Controls[] inLots =
          IntStream.range(0, controls.length)
              .mapToObj(k -> controlsIn(underlyings.get(k), terms.get(k)))
              .toArray(Controls[]::new);
      last = new Traded(terms, new TwoScalePolicy(model(), theta, inLots));
      traded = last;
    }
    return last.policy();
  }

  private static Controls controlsIn(Underlying underlying, LotTerms terms) {
    return terms.isContinuous()
        ? new ContinuousControls(underlying)
        : new LotControls(underlying, terms);
  }

  /** Writes the hedge rates, and returns where the state lies. */
  private Location[] writeRates(double time, double[] state, double[] rates) {
    check(time, state);
    Location[] at = theta.locate(time, state);
    Arrays.fill(rates, 0, model().instrumentCount(), 0);
    for (int k = 0; k < controls.length; k++) {
      controls[k].writeRates(time, at[k], state, rates);
    }
    return at;
  }
}
