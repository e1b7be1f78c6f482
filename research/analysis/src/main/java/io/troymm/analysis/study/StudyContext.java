package io.troymm.analysis.study;

import io.troymm.analysis.sampled.SamplePoints;
import io.troymm.analysis.study.result.InstrumentRoles;
import io.troymm.analysis.study.result.StudySettings;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.analysis.warning.PolicyWarnings;
import io.troymm.analysis.warning.PositionRange;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.config.ModelFile;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Hedge;
import io.troymm.solver.HedgeOnset;
import io.troymm.solver.Model;
import io.troymm.solver.contract.MarkPushing;
import io.troymm.solver.internal.SolverAdvice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The solvers and policies that the studies share. Not thread-safe. */
public final class StudyContext {
  /** How many large trades away an edge of a policy is still looked for. */
  private static final double SEARCHED_TRADES = 1000;

  private final StudySubject subject;
  private final Model model;
  private final InstrumentRoles roles;
  private final StudySettings settings;
  private final NamedSolver solver;
  private final List<NamedSolver> installed;
  private final Progress progress;
  private final Policy policy;
  private final Map<Request, Policy> stretched = new HashMap<>();

  private final Set<String> farWarnings = new LinkedHashSet<>();

  private record Request(double riskAversion, State state) {}

  /** Solves the model, so that one with no solution ends the report and not each study in turn. */
  public StudyContext(
      ModelFile file,
      Model model,
      StudySettings settings,
      NamedSolver solver,
      List<NamedSolver> installed,
      Progress progress) {
    this.model = model;
    this.roles = InstrumentRoles.of(model);
    this.settings = settings;
    this.solver = solver;
    this.installed = installed;
    this.progress = progress;
    this.policy = solver.solver().solve(model, progress);
    List<String> warnings = new ArrayList<>(model.warnings());
    Stream.of(solver, sweepingSolver())
        .flatMap(each -> PolicyWarnings.ofSolver(each.id(), each.solver(), model).stream())
        .distinct()
        .forEach(warnings::add);
    warnings.addAll(PolicyWarnings.of(solver.id(), policy, model.flat()));
    warnings.addAll(PositionRange.warnings(model, stateOf(holding(settings.trade()))));
    subject =
        new StudySubject(
            file,
            model,
            roles,
            settings,
            solver.id(),
            sweepingSolver().id(),
            List.copyOf(warnings));
  }

  /** Returns the dealer under study. */
  public StudySubject subject() {
    return subject;
  }

  /**
   * Returns what the solver has said of the farthest states that were asked for since the last
   * call, but for what the subject's warnings already say.
   */
  public List<String> takeWarnings() {
    List<String> taken =
        farWarnings.stream().filter(text -> !subject.warnings().contains(text)).toList();
    farWarnings.clear();
    return taken;
  }

  Model model() {
    return model;
  }

  InstrumentRoles roles() {
    return roles;
  }

  StudySettings settings() {
    return settings;
  }

  List<NamedSolver> fastSolvers() {
    return installed.stream().filter(NamedSolver::isFast).toList();
  }

  /**
   * Returns the solver of the studies that solve many models: the chosen one if it is fast, or else
   * the best that is.
   */
  NamedSolver sweepingSolver() {
    return solver.isFast()
        ? solver
        : fastSolvers().stream()
            .filter(fast -> fast.solver().refusal(model).isEmpty())
            .min(Comparator.comparing(fast -> !fast.id().equals(SolverAdvice.bestFast(model))))
            .orElse(solver);
  }

  /** Returns the chosen solver's policy for the model as it is. */
  Policy policy() {
    return policy;
  }

  /** Returns the chosen solver's policy at any γ, accurate as far from flat as a state vector. */
  Policy policyAround(double riskAversion, double[] vector) {
    State state = stateOf(vector);
    Policy around =
        stretched.computeIfAbsent(
            new Request(riskAversion, state),
            request -> solver.solver().solveAround(at(riskAversion), state, progress));
    farWarnings.addAll(PolicyWarnings.of(solver.id(), around, state));
    return around;
  }

  private State stateOf(double[] vector) {
    return State.of(model.layout(), 0, vector);
  }

  /** Returns the model at another γ, and notes if its markouts can be exploited there. */
  Model at(double riskAversion) {
    Model other = model.toBuilder().riskAversion(riskAversion).build();
    if (riskAversion != model.riskAversion()) {
      MarkPushing.warnings(other)
          .forEach(text -> farWarnings.add(StudySubject.gamma(riskAversion) + ": " + text));
    }
    return other;
  }

  /** Returns the model's γ times some thirds, rounded: 1 and 10 take 3e-4 to 1e-4 and 1e-3. */
  double[] riskAversions(double... thirds) {
    double own = model.riskAversion();
    return DoubleStream.of(thirds)
        .map(n -> n == 3 ? own : SamplePoints.rounded(own * n / 3, 2))
        .toArray();
  }

  /** Returns the paths from a flat book, in a world that may differ from the model's. */
  Simulation simulation(Model world) {
    return Simulation.of(world, settings.sampling()).lasting(settings.duration());
  }

  /** Returns a new state vector, flat but for a position in the quoted instrument. */
  double[] holding(double position) {
    double[] state = model.flat().toVector();
    state[roles.quoted()] = position;
    return state;
  }

  /**
   * Returns the position in the quoted instrument at which a hedge starts; NaN if there is none.
   */
  double onset(Policy policy, double[] state, int hedged, Side side) {
    double reach = SEARCHED_TRADES * settings.trade();
    return HedgeOnset.find(policy, 0, state, roles.quoted(), hedged, side, reach)
        .orElse(Double.NaN);
  }

  /** Returns the long position at which the best offer passes mid; NaN if there is none. */
  double offerThroughMid() {
    return Bisection.threshold(
        position -> policy.offset(0, holding(position), StudySubject.TOP_ASK) < 0,
        SEARCHED_TRADES * settings.trade());
  }

  /** Returns how far an axis of position must reach to show every change in behaviour. */
  double positionReach() {
    DoubleStream onsets =
        model.hedges().stream()
            .mapToInt(Hedge::instrument)
            .mapToDouble(i -> onset(policy, holding(0), i, Side.ASK));
    double furthest =
        DoubleStream.concat(onsets, DoubleStream.of(offerThroughMid(), 2 * settings.trade()))
            .filter(Double::isFinite)
            .map(Math::abs)
            .max()
            .orElseThrow();
    double reach = SamplePoints.roundUp(1.25 * furthest);
    farWarnings.addAll(PolicyWarnings.of(solver.id(), policy, stateOf(holding(reach))));
    return reach;
  }

  /** Returns how far the centre of the top of the book is above mid, in bp. */
  static double skew(Policy policy, double[] state) {
    return (policy.offset(0, state, StudySubject.TOP_ASK)
            - policy.offset(0, state, StudySubject.TOP_BID))
        / 2;
  }
}
