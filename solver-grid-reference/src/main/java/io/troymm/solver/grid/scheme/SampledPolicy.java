package io.troymm.solver.grid.scheme;

import io.troymm.api.ComputationException;
import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Mesh;
import java.util.Arrays;

/**
 * A fixed policy's controls at every node, at one time. They take the place of the suprema: a flow
 * earns λ f(δ) (1 − exp(−γ (w z δ + gain))) / γ, or its limit λ f(δ) (w z δ + gain) under a running
 * penalty, and a hedge v · slope less its cost. A trade that would leave the mesh is not quoted.
 */
final class SampledPolicy implements Quoting, Hedging {
  /**
   * Under exponential utility a losing trade counts as if it came more often, by the factor exp(−γ
   * · loss). Past this many times the arrivals the loss grows linearly, so that the corners of the
   * mesh cannot overflow. An edge check raises the limit, and so measures its effect too.
   */
  private static final double MAX_WEIGHT = 100;

  /**
   * An unbounded kernel is cut off where a quote far through mid is as good as filled at once. An
   * edge check raises this limit too.
   */
  private static final double MAX_FILL = 1e4;

  private static final double SERIES_BELOW = 1e-3;
  private static final double MAX_EXPONENT = 700;

  private final Model model;
  private final Policy policy;
  private final Mesh mesh;
  private final Workers workers;
  private final double maxWeight;
  private final double maxFill;
  private final double[][][] pnls;
  private final double[][][] fills;
  private final boolean[][][] staysOnMesh;
  private final double[][][] velocities;
  private final double[][] hedgeEarnings;
  private final Sample[] samples;

  @SuppressWarnings("ArrayRecordComponent") // It shares buffers, and is never compared.
  private record Sample(double[] state, double[] offsets, double[] rates) {}

  SampledPolicy(Model model, Policy policy, Mesh mesh, double widening, Workers workers) {
    this.model = model;
    this.policy = policy;
    this.mesh = mesh;
    this.workers = workers;
    int n = model.instrumentCount();
    int flows = model.flows().size();
    maxWeight = MAX_WEIGHT * widening * widening;
    maxFill = MAX_FILL * widening;
    pnls = new double[mesh.lines()][flows][mesh.lineLength()];
    fills = new double[mesh.lines()][flows][mesh.lineLength()];
    staysOnMesh = new boolean[mesh.lines()][flows][mesh.lineLength()];
    for (int line = 0; line < mesh.lines(); line++) {
      for (int f = 0; f < flows; f++) {
        for (int i = 0; i < mesh.lineLength(); i++) {
          staysOnMesh[line][f][i] = staysOnMesh(model.flows().get(f), line, i);
        }
      }
    }
    velocities = new double[mesh.lines()][n][mesh.lineLength()];
    hedgeEarnings = mesh.newField();
    samples = new Sample[workers.count()];
    Arrays.setAll(
        samples, w -> new Sample(new double[model.dimension()], new double[flows], new double[n]));
  }

  private boolean staysOnMesh(Flow flow, int line, int i) {
    for (int axis = 0; axis < model.instrumentCount(); axis++) {
      double move = mesh.coordinates().jump(axis, flow);
      if (!mesh.axis(axis).contains(mesh.coordinate(line, i, axis) + move)) {
        return false;
      }
    }
    return true;
  }

  void sampleAt(double time) {
    workers.forEach(
        mesh.lines(),
        (worker, line) -> {
          Sample sample = samples[worker];
          for (int i = 0; i < mesh.lineLength(); i++) {
            mesh.state(line, i, sample.state);
            policy.controls(time, sample.state, sample.offsets, sample.rates);
            keepQuotes(time, sample, line, i);
            keepHedges(time, sample, line, i);
          }
        });
  }

  private void keepQuotes(double time, Sample sample, int line, int i) {
    for (int f = 0; f < sample.offsets.length; f++) {
      double offset = sample.offsets[f];
      if (!(offset > Double.NEGATIVE_INFINITY)) {
        throw unusable("an offset of " + offset, time, sample);
      }
      Flow flow = model.flows().get(f);
      pnls[line][f][i] = flow.pnl(offset);
      boolean quoted = offset < Double.POSITIVE_INFINITY && staysOnMesh[line][f][i];
      fills[line][f][i] = quoted ? Math.min(flow.kernel().probability(offset), maxFill) : 0;
    }
  }

  private void keepHedges(double time, Sample sample, int line, int i) {
    double earnings = 0;
    for (double[] velocity : velocities[line]) {
      velocity[i] = 0;
    }
    for (int h = 0; h < model.hedges().size(); h++) {
      Hedge hedge = model.hedges().get(h);
      int instrument = hedge.instrument();
      double rate = sample.rates[instrument];
      if (!Double.isFinite(rate)) {
        throw unusable("a hedge rate of " + rate, time, sample);
      }
      sample.rates[instrument] = 0;
      earnings += hedge.earnings(rate, hedge.price(0, sample.state));
      for (int axis = 0; axis < sample.rates.length; axis++) {
        velocities[line][axis][i] += mesh.coordinates().loading(axis, instrument) * rate;
      }
    }
    for (double unhedgeable : sample.rates) {
      if (unhedgeable != 0) {
        throw unusable("a hedge in an instrument that the model does not trade", time, sample);
      }
    }
    hedgeEarnings[line][i] = earnings;
  }

  private ComputationException unusable(String what, double time, Sample sample) {
    return new ComputationException(
        "the policy gives " + what + " in " + State.of(model.layout(), time, sample.state));
  }

  @Override
  public void addEarnings(int f, int line, double[] gain, double[] earnings, double[] slope) {
    Flow flow = model.flows().get(f);
    double gamma = model.utilityRiskAversion();
    double arrivals = flow.arrivalsPerDay();
    double[] pnl = pnls[line][f];
    double[] fill = fills[line][f];
    for (int i = 0; i < gain.length; i++) {
      if (fill[i] == 0) {
        slope[i] = 0;
        continue;
      }
      if (gamma == 0) {
        slope[i] = arrivals * fill[i];
        earnings[i] += slope[i] * (pnl[i] + gain[i]);
        continue;
      }
      double x = -gamma * (pnl[i] + gain[i]);
      double weight = fill[i] * Math.exp(x < MAX_EXPONENT ? x : MAX_EXPONENT);
      double limit = fill[i] > 1 ? maxWeight * fill[i] : maxWeight;
      double loss;
      if (weight > limit) {
        weight = limit;
        loss = limit * (1 + x + Math.log(fill[i]) - Math.log(limit)) - fill[i];
      } else if (Math.abs(x) < SERIES_BELOW) {
        loss = fill[i] * x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x / 24)));
      } else {
        loss = weight - fill[i];
      }
      earnings[i] -= arrivals / gamma * loss;
      slope[i] = arrivals * weight;
    }
  }

  @Override
  public void addEarnings(
      int worker, int line, double[][] slopes, double[] earnings, double[][] upwind) {
    for (int i = 0; i < earnings.length; i++) {
      double total = hedgeEarnings[line][i];
      for (int axis = 0; axis < velocities[line].length; axis++) {
        double velocity = velocities[line][axis][i];
        int row = Hedging.row(axis, velocity);
        upwind[row][i] = velocity;
        total += velocity * slopes[row][i];
      }
      earnings[i] += total;
    }
  }
}
