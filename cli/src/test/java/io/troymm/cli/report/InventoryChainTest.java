package io.troymm.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Policy;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * With one size and no hedge, inventory is a birth-and-death chain whose rates follow from the
 * closed form of Guéant, Lehalle and Fernandez-Tapia (arXiv:1105.3115). Its master equation gives
 * the two simulated studies of inventory with no simulation and no solver.
 */
class InventoryChainTest {
  static final String MODEL =
      """
      format = 1
      name = "chain"
      unit = "lot"
      reference_price = 100
      [objective]
      risk_aversion = 0.01
      horizon = "600d"
      [dynamics]
      type = "brownian"
      spot_volatility = 3
      [flow.default]
      instrument = "spot"
      sizes = [1]
      arrivals_per_day = [9]
      type = "exponential"
      decay = 0.3
      """;

  private static final double GAMMA = 0.01;
  private static final double DECAY = 0.3;
  private static final double ARRIVALS = 9;
  private static final double CENTRE = Math.log1p(GAMMA / DECAY) / GAMMA;
  private static final double WIDTH =
      Math.sqrt(
          9 * GAMMA / (2 * DECAY * ARRIVALS) * Math.pow(1 + GAMMA / DECAY, 1 + DECAY / GAMMA));
  private static final int LIMIT = 30;

  @TempDir Path folder;

  @Test
  void relaxationFollowsTheMasterEquation() throws IOException {
    Written report = report("--study relaxation --trade 10 --duration 6d --paths 1000");
    for (double days : new double[] {0, 1, 3, 6}) {
      double[] law = lawAfter(days);
      assertThat(report.at("Mean positions", days, "spot (lot)"))
          .isCloseTo(moment(law, 1), within(1e-9 + 3 * standardError(law)));
    }
    double[] law = lawAfter(report.value("Time to shed half of the net position") / 86_400);
    assertThat(moment(law, 1)).isCloseTo(5, within(3 * standardError(law)));
  }

  /**
   * Three times as many clients sell as buy, so the position never settles near zero, and half of
   * it is gone well within the first of the path's 120 steps. The rates come from the policy's
   * quotes.
   */
  @Test
  void theHalfLifeIsResolvedWhereThePositionNeverSettles() throws IOException {
    String lopsided = "flow.default.bid.arrivals_per_day=[27]";
    Written report =
        report("--study relaxation --trade 10 --duration 500d --paths 100 --set " + lopsided);
    ModelFile file = ModelFile.parse(MODEL, "chain").with(lopsided);
    Plugins plugins = Plugins.discover();
    Policy policy = file.solver(plugins).solve(file.model(plugins));

    double[] law =
        lawAfter(
            report.value("Time to shed half of the net position") / 86_400,
            q -> 3 * ARRIVALS * Math.exp(-DECAY * policy.offset(0, new double[] {q}, 0)),
            q -> ARRIVALS * Math.exp(-DECAY * policy.offset(0, new double[] {q}, 1)));

    assertThat(moment(law, 1)).isCloseTo(5, within(3 * Math.sqrt(10) * standardError(law)));
  }

  @Test
  void distributionIsTheStationaryLaw() throws IOException {
    Written report = report("--study distribution --long-run 25000d");
    double[] law = lawAfter(60);
    // Inventory forgets in 2.3 days, so the path is worth over 5,000 independent samples.
    for (int position = -6; position <= 6; position += 3) {
      double p = law[LIMIT + position];
      assertThat(report.at("Distribution of the net position", position, "share of time (%)"))
          .isCloseTo(100 * p, within(300 * Math.sqrt(p / 5000)));
    }
    double deviation = Math.sqrt(moment(law, 2));
    assertThat(report.value("Standard deviation of the net position"))
        .isCloseTo(deviation, within(3 * deviation / Math.sqrt(10_000)));
  }

  private Written report(String options) throws IOException {
    return Written.report(folder, Files.writeString(folder.resolve("chain.toml"), MODEL), options);
  }

  private static double[] lawAfter(double days) {
    IntToDoubleFunction buying = q -> ARRIVALS * Math.exp(-DECAY * (CENTRE + (q + 0.5) * WIDTH));
    return lawAfter(days, buying, q -> buying.applyAsDouble(-q));
  }

  /** Returns the law of the position some days after it was 10, by small Euler steps. */
  private static double[] lawAfter(
      double days, IntToDoubleFunction buys, IntToDoubleFunction sells) {
    double[] law = new double[2 * LIMIT + 1];
    law[LIMIT + 10] = 1;
    double[] buying = IntStream.rangeClosed(-LIMIT, LIMIT).mapToDouble(buys).toArray();
    double[] selling = IntStream.rangeClosed(-LIMIT, LIMIT).mapToDouble(sells).toArray();
    int steps = 20_000;
    for (int step = 0; step < steps; step++) {
      double[] before = law.clone();
      for (int i = 0; i + 1 < law.length; i++) {

        double up = (before[i] * buying[i] - before[i + 1] * selling[i + 1]) * days / steps;
        law[i] -= up;
        law[i + 1] += up;
      }
    }
    return law;
  }

  /** The study runs five times the 1,000 paths. */
  private static double standardError(double[] law) {
    return Math.sqrt((moment(law, 2) - Math.pow(moment(law, 1), 2)) / 5000);
  }

  private static double moment(double[] law, int power) {
    double sum = 0;
    for (int i = 0; i < law.length; i++) {
      sum += law[i] * Math.pow(i - LIMIT, power);
    }
    return sum;
  }
}
