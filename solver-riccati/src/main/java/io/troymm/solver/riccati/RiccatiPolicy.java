package io.troymm.solver.riccati;

import io.troymm.api.ComputationException;
import io.troymm.api.State;
import io.troymm.solver.Flow;
import io.troymm.solver.GreedyPolicy;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.system.RiccatiSolution;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The policy that is greedy for θ = −xᵀA(t)x − xᵀB(t) − C(t), where x is the state vector.
 *
 * <p>It is ready at once for controls at time 0. The first call for a later time, or for a value,
 * builds a table over the horizon; no call allocates after that.
 */
public final class RiccatiPolicy extends GreedyPolicy {
  private final RiccatiSolution solution;
  private final Function<State, List<String>> warnings;

  /** What is traded in each instrument, so that θ is differentiated once for each. */
  private final InstrumentControls[] instruments;

  RiccatiPolicy(Model model, RiccatiSolution solution, Function<State, List<String>> warnings) {
    super(model, solution);
    this.solution = solution;
    this.warnings = warnings;
    instruments = new InstrumentControls[model.instrumentCount()];
    for (int i = 0; i < instruments.length; i++) {
      instruments[i] = new InstrumentControls(model, i);
    }
  }

  @Override
  public void controls(double time, double[] state, double[] offsets, double[] rates) {
    check(time, state);
    for (int i = 0; i < instruments.length; i++) {
      InstrumentControls traded = instruments[i];
      double slope = solution.slope(time, state, i);
      rates[i] = traded.hedge == null ? 0 : traded.hedge.rate(slope, state);
      if (traded.flows.length > 0) {
        traded.quote(slope, solution.a(time, i, i), state, offsets);
      }
    }
  }

  @Override
  public List<String> warnings(State state) {
    check(state.time(), state.toVector());
    try {
      return warnings.apply(state);
    } catch (ComputationException e) {
      return List.of("the solver's own value cannot be found: " + e.getMessage());
    }
  }

  /** Returns A at a time in days, in a new symmetric array. */
  public double[][] a(double time) {
    double[][] a = new double[model().dimension()][model().dimension()];
    check(time, a[0]);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < a.length; j++) {
        a[i][j] = solution.a(time, i, j);
      }
    }
    return a;
  }

  /** Returns B at a time in days, in a new array. */
  public double[] b(double time) {
    double[] b = new double[model().dimension()];
    check(time, b);
    for (int i = 0; i < b.length; i++) {
      b[i] = solution.b(time, i);
    }
    return b;
  }

  /** Returns C at a time in days. */
  public double c(double time) {
    return -value(time, new double[model().dimension()]);
  }

  private static final class InstrumentControls {
    final Flow[] flows;
    final int[] indices;
    final @Nullable Hedge hedge;

    InstrumentControls(Model model, int instrument) {
      List<Flow> all = model.flows();
      Flow[] own = new Flow[all.size()];
      int[] places = new int[all.size()];
      int count = 0;
      for (int f = 0; f < all.size(); f++) {
        if (all.get(f).instrument() == instrument) {
          own[count] = all.get(f);
          places[count++] = f;
        }
      }
      flows = Arrays.copyOf(own, count);
      indices = Arrays.copyOf(places, count);
      Hedge found = null;
      for (Hedge candidate : model.hedges()) {
        found = candidate.instrument() == instrument ? candidate : found;
      }
      hedge = found;
    }

    /** A rung's bid and ask lie side by side, and are quoted together. */
    void quote(double slope, double a, double[] state, double[] offsets) {
      for (int f = 0; f < flows.length; f += 2) {
        Flow bid = flows[f];
        Flow ask = flows[f + 1];
        int at = indices[f];
        offsets[at] = bid.offset(RiccatiSolution.change(slope, a, bid.quantity()), state);
        offsets[at + 1] = ask.offset(RiccatiSolution.change(slope, a, ask.quantity()), state);
      }
    }
  }
}
