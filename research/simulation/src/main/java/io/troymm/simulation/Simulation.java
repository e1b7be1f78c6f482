package io.troymm.simulation;

import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Layout;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.desk.Desk;
import io.troymm.desk.Strategy;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Model;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Monte Carlo of any policy in a model. Immutable and thread-safe.
 *
 * <pre>{@code
 * Simulation simulation = Simulation.of(model, Sampling.of(20_000, 1));
 * Estimate gain =
 *     simulation.run(better).certaintyEquivalent().minus(simulation.run(worse).certaintyEquivalent());
 * }</pre>
 *
 * <p>The model is the world and the judge: it gives the dynamics, the clients, the costs and the γ
 * of the certainty equivalent. The policy may have been solved for another model with the same
 * instruments, factors and ladder. Runs on one seed meet the same prices and clients whatever the
 * policy, the hedges and γ. Ticks, lots and limits are applied only by {@link #runAsTraded}.
 */
public final class Simulation {
  /** The most that the steps can be refined. */
  public static final int MAX_REFINEMENT = 1024;

  private final Model model;
  private final Sampling sampling;
  private final State start;
  private final OptionalDouble duration;
  private final boolean held;
  private final int refinement;

  private Simulation(
      Model model,
      Sampling sampling,
      State start,
      OptionalDouble duration,
      boolean held,
      int refinement) {
    this.model = model;
    this.sampling = sampling;
    this.start = start;
    this.duration = duration;
    this.held = held;
    this.refinement = refinement;
  }

  /** Returns a simulation from the model's flat state to its horizon. */
  public static Simulation of(Model model, Sampling sampling) {
    return new Simulation(model, sampling, model.flat(), OptionalDouble.empty(), false, 1);
  }

  /** Returns this simulation from another time, positions and factors. */
  public Simulation from(State state) {
    requireSameNames("the starting state", state.layout());
    if (state.time() >= model.horizon()) {
      throw new InvalidInputException(
          "time",
          Days.format(state.time())
              + " leaves nothing to simulate before the horizon of "
              + Days.format(model.horizon()));
    }
    return new Simulation(model, sampling, state, duration, held, refinement);
  }

  /** Returns this simulation stopped after some days. Before the horizon no penalty is paid. */
  public Simulation lasting(double days) {
    OptionalDouble length = OptionalDouble.of(Checks.positive("duration", days));
    return new Simulation(model, sampling, start, length, held, refinement);
  }

  /**
   * Returns this simulation with the policy's clock held at the start, as on a desk whose horizon
   * rolls. It can then {@linkplain #lasting last} past the horizon, and pays no penalty.
   */
  public Simulation withPolicyHeld() {
    return new Simulation(model, sampling, start, duration, true, refinement);
  }

  /**
   * Returns this simulation with steps some times shorter than the standard ones, and a bias that
   * is smaller by the square of that. It meets the same prices and clients, so the difference from
   * a standard run measures that run's bias.
   */
  public Simulation refined(int times) {
    if (times < 1 || times > MAX_REFINEMENT) {
      throw new InvalidInputException(
          "refinement", "is " + times + "; it must be from 1 to " + MAX_REFINEMENT);
    }
    return new Simulation(model, sampling, start, duration, held, times);
  }

  /** Returns what a policy earns and trades. */
  public Performance run(Policy policy) {
    return run(policy, Progress.NONE);
  }

  /**
   * Returns what a policy earns and trades, and reports progress.
   *
   * @throws InvalidInputException if the policy does not fit the model
   * @throws io.troymm.api.ComputationException if a path blows up or the thread is interrupted
   */
  public Performance run(Policy policy, Progress progress) {
    Plan plan = plan(policy);
    MarketStep move = new MarketStep(model.dynamics(), plan.step());
    return Performance.measure(
        model, sampling, () -> new PathSimulator(plan, move, policy, sampling), progress);
  }

  /**
   * Returns what a strategy earns and trades when a {@link Desk} runs it, with the ticks, lots,
   * guards and limits of its model. The desk sees prices once a step, and no hidden factor.
   *
   * @throws io.troymm.api.ComputationException also if a solve that the desk asks for fails
   * @since 0.2.0
   */
  public Performance runAsTraded(Strategy strategy, Progress progress) {
    Plan plan = plan(strategy.policy());
    if (held && start.time() > 0) {
      throw new InvalidInputException("time", "must be 0 for a desk whose horizon rolls");
    }
    if (!held && strategy.policy().horizon() != model.horizon()) {
      throw new InvalidInputException("the strategy must have the horizon of the simulated model");
    }
    MarketStep move = new MarketStep(model.dynamics(), plan.step());
    Strategy adapted = TradedPathSimulator.adapt(strategy, plan);
    return Performance.measure(
            model, sampling, () -> new TradedPathSimulator(plan, move, adapted, sampling), progress)
        .doubting(unseenFactors());
  }

  private List<String> unseenFactors() {
    Dynamics dynamics = model.dynamics();
    double[] state = start.toVector();
    double[] flat = model.flat().toVector();
    int n = model.instrumentCount();
    return IntStream.range(0, dynamics.factors().size())
        .filter(j -> state[n + j] != flat[n + j])
        .filter(j -> dynamics.bases().stream().noneMatch(basis -> basis.factor() == j))
        .mapToObj(
            j ->
                ("the factor " + dynamics.factors().get(j) + " is hidden, so the desk is not told")
                    + " where it starts and must learn that from prices; the policy of a plain"
                    + " simulation is told")
        .toList();
  }

  /**
   * Shows every path to an observer: its start, then its state after each whole interval of some
   * days. The paths come in order, on the calling thread.
   */
  public void observe(Policy policy, double interval, PathObserver observer) {
    Checks.positive("interval", interval);
    Plan plan = plan(policy);
    PathSimulator walker =
        new PathSimulator(plan, new MarketStep(model.dynamics(), plan.step()), policy, sampling);
    for (long path = 0; path < sampling.paths(); path++) {
      walker.observe(path, interval, observer);
    }
  }

  private Plan plan(Policy policy) {
    requireSameNames("the policy", policy.layout());
    if (!policy.layout().rungs().equals(model.layout().rungs())) {
      throw new InvalidInputException("the policy quotes other tiers or sizes than the model has");
    }
    double left = model.horizon() - start.time();
    double days = duration.orElse(left);
    if (!held && days > left * (1 + 1e-9)) {
      throw new InvalidInputException(
          "duration",
          Days.format(days) + " passes the horizon; shorten it, or hold the policy's clock");
    }
    double last = held ? start.time() : start.time() + days;
    if (last > policy.horizon() * (1 + 1e-9)) {
      throw new InvalidInputException(
          "the policy ends at "
              + Days.format(policy.horizon())
              + ", but is needed until "
              + Days.format(last));
    }
    return new Plan(model, start, days, held, refinement);
  }

  private void requireSameNames(String what, Layout given) {
    Layout own = model.layout();
    if (!given.instruments().equals(own.instruments()) || !given.factors().equals(own.factors())) {
      throw new InvalidInputException(
          what
              + " has the instruments "
              + given.instruments()
              + " and factors "
              + given.factors()
              + ", but the model has "
              + own.instruments()
              + " and "
              + own.factors());
    }
  }
}
