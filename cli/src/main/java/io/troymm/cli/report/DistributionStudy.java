package io.troymm.cli.report;

import io.troymm.api.Days;
import io.troymm.cli.html.Axis;
import io.troymm.cli.html.Chart;
import io.troymm.cli.html.HeatMap;
import io.troymm.cli.html.Series;
import io.troymm.cli.output.Numbers;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.OptionalInt;

/** Where the positions spend their time along one long path. */
final class DistributionStudy implements Study {
  private static final int MOST_SAMPLES = 1_000_000;
  private static final int FEW_REQUESTS = 10_000;

  @Override
  public String id() {
    return "distribution";
  }

  @Override
  public String title() {
    return "Distribution of inventory";
  }

  @Override
  public void run(Desk desk, Section section) {
    Model model = desk.model();
    double days = desk.settings().longRun();
    double requests = days * Settings.requestsPerDay(model);
    int samples = (int) Math.max(FEW_REQUESTS, Math.min(MOST_SAMPLES, requests));
    OptionalInt partner = desk.roles().partner();
    double[] quoted = new double[samples + 1];
    double[] other = new double[samples + 1];
    double[] net = new double[samples + 1];
    Simulation.of(model, Sampling.of(1, desk.settings().sampling().seed()))
        .withPolicyHeld()
        .lasting(days)
        .observe(
            desk.policy(),
            days / samples,
            (path, sample, state) -> {
              int k = (int) sample;
              quoted[k] = state[desk.roles().quoted()];
              other[k] = partner.isPresent() ? state[partner.getAsInt()] : 0;
              for (int i = 0; i < model.instrumentCount(); i++) {
                net[k] += state[i];
              }
              if (k % 1000 == 0) {
                section.progress((double) k / samples);
              }
            });
    section.note(
        "The share of time spent at each inventory along one path of "
            + Numbers.plain(days * Days.SECONDS)
            + " seconds, with the policy held at the start of its horizon. An axis leaves out at"
            + " most the furthest 0.1% of that time.");
    double lot = model.flows().get(Desk.TOP_BID).size();
    Axis share = Axis.linear("Share of time", "%");
    if (partner.isPresent()) {
      int i = partner.getAsInt();
      Bins xs = Bins.covering(quoted, lot);
      Bins ys = Bins.covering(other, lot);
      section.figure(
          new HeatMap(
              "Joint distribution",
              desk.positionAxis(desk.roles().quoted()),
              xs.centres(),
              desk.positionAxis(i),
              ys.centres(),
              Axis.log("Share of time", "%"),
              xs.percentages(quoted, ys, other)));
      section.finding("Standard deviation in " + desk.quotedName(), deviation(quoted), desk.unit());
      section.finding("Standard deviation in " + desk.name(i), deviation(other), desk.unit());
    }
    Bins bins = Bins.covering(net, lot);
    section.figure(
        new Chart(
                "Distribution of the net position", Axis.linear("Net position", desk.unit()), share)
            .add(Series.bars("share of time", bins.centres(), bins.percentages(net)).color(3)));
    section.finding("Standard deviation of the net position", deviation(net), desk.unit());
    if (requests < FEW_REQUESTS) {
      section.warning(
          "the path meets only about "
              + Numbers.fixed(requests, 0)
              + " client requests, too few for a distribution; lengthen it with --long-run");
    }
  }

  private static double deviation(double[] samples) {
    double mean = Arrays.stream(samples).average().orElseThrow();
    return Math.sqrt(
        Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum() / samples.length);
  }
}
