package io.troymm.testkit;

import static io.troymm.testkit.Verdicts.require;

import io.troymm.api.Policy;
import io.troymm.api.Quote;
import io.troymm.api.State;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.SolverProvider;
import io.troymm.solver.Tier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

/**
 * The contract of a {@link SolverProvider}, on one hedged instrument whose two sides are alike. It
 * checks that a policy is coherent; {@code troy validate} measures how good it is.
 */
public abstract class SolverContract extends PluginContract<Solver> {
  private static final double POSITION = 500;

  /** In bp: a solver on a mesh is symmetric only to its own tolerance. */
  private static final double TOLERANCE = 1e-4;

  private static final Model MODEL =
      Model.builder()
          .dynamics(Dynamics.brownian(140))
          .riskAversion(3e-4)
          .horizon(Duration.ofMinutes(10))
          .tier(
              Tier.of(
                  "default",
                  "spot",
                  new double[] {100, 500},
                  Demand.of(FillKernel.logistic(-0.8, 5), 1600, 1000)))
          .hedge("spot", ExecutionCost.linearQuadratic(0.4, 7e-8))
          .terminalPenalty("spot", 1e-4)
          .build();

  /** For subclasses. */
  protected SolverContract() {
    super(SolverProvider.class);
  }

  @Override
  protected abstract SolverProvider provider();

  /** A solver's settings are not calibrated, and may leave so simple a model's policy unchanged. */
  @Override
  final boolean isCalibrated() {
    return false;
  }

  /** The policy has the model's layout and horizon, and ends at the terminal penalty. */
  @Test
  public final void belongsToItsModel() {
    forEachCase(
        solver -> {
          Policy policy = solver.solve(MODEL);
          require(
              policy.flat().equals(MODEL.flat()) && policy.horizon() == MODEL.horizon(),
              "flat() and horizon() must be the model's");
          double[] state = {POSITION};
          double value = policy.value(MODEL.horizon(), state);
          double terminal = MODEL.terminalValue(state);
          require(
              Math.abs(value - terminal) <= 0.01 * Math.abs(terminal),
              "at the horizon the value of ",
              POSITION,
              " units is ",
              value,
              " and not the terminal value, ",
              terminal);
        });
  }

  /** A long dealer bids lower, offers cheaper and does not buy more; a short one mirrors that. */
  @Test
  public final void leansAgainstItsPosition() {
    forEachCase(
        solver -> {
          Policy policy = solver.solve(MODEL);
          State isLong = policy.flat().withPosition("spot", POSITION);
          List<Quote> whenLong = policy.decide(isLong).quotes();
          List<Quote> whenShort =
              policy.decide(policy.flat().withPosition("spot", -POSITION)).quotes();
          for (int rung = 0; rung < whenLong.size(); rung++) {
            Quote quote = whenLong.get(rung);
            require(
                quote.bidOffset() > quote.askOffset(),
                "when long, the bid must be farther from mid than the ask, but the quote is ",
                quote);
            require(
                Math.abs(quote.bidOffset() - whenShort.get(rung).askOffset()) <= TOLERANCE,
                "the bid when long must mirror the ask when short, but the quotes are ",
                quote,
                " and ",
                whenShort.get(rung));
          }
          double[] rates = new double[1];
          policy.hedgeRates(0, isLong.toVector(), rates);
          require(
              rates[0] <= 0,
              "when long, the hedge rate must not be positive, but it is ",
              rates[0]);
        });
  }

  /** The call for all controls at once gives what the calls for each give. */
  @Test
  public final void callsAgree() {
    forEachCase(
        solver -> {
          Policy policy = solver.solve(MODEL);
          double[] state = {POSITION};
          double time = MODEL.horizon() / 3;
          double[] offsets = new double[MODEL.layout().flowCount()];
          double[] rates = new double[1];
          policy.controls(time, state, offsets, rates);
          require(state[0] == POSITION, "controls() changed the caller's state");
          for (int flow = 0; flow < offsets.length; flow++) {
            double offset = policy.offset(time, state, flow);
            require(
                Math.abs(offset - offsets[flow]) <= 1e-9,
                "for flow ",
                flow,
                " offset() gives ",
                offset,
                " and controls() ",
                offsets[flow]);
          }
        });
  }

  /**
   * Each {@linkplain Solver#features feature that the solver declares} has its effect on the
   * policy. A solver that declares none passes, and its users are warned on models that have one.
   *
   * @since 0.2.0
   */
  @Test
  public final void knowsTheFeaturesThatItDeclares() {
    forEachCase(
        solver -> {
          require(solver.features() != null, "features() must not return null");
          solver.features().forEach(feature -> FeatureChecks.check(feature, solver, MODEL));
        });
  }

  @Override
  final List<DoubleSupplier> probes(Cases.Case<Solver> one) {
    Policy policy = one.created().solve(MODEL);
    List<DoubleSupplier> probes = new ArrayList<>();
    for (int i = -4; i <= 4; i++) {
      double[] state = {i * POSITION / 4};
      double time = MODEL.horizon() * (i + 4) / 8;
      probes.add(() -> policy.offset(time, state, 0));
      probes.add(() -> policy.value(time, state));
    }
    return probes;
  }
}
