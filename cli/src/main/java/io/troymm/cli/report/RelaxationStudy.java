package io.troymm.cli.report;

import io.troymm.api.Days;
import io.troymm.cli.html.Axis;
import io.troymm.cli.html.Chart;
import io.troymm.cli.html.Series;
import io.troymm.cli.output.Numbers;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The mean path of the positions after a large client trade. */
final class RelaxationStudy implements Study {
  private static final int STEPS = 120;

  /** A mean position is much noisier than a mean P&amp;L, and needs more paths. */
  private static final int PATH_FACTOR = 5;

  @Override
  public String id() {
    return "relaxation";
  }

  @Override
  public String title() {
    return "Inventory after a large trade";
  }

  @Override
  public void run(Desk desk, Section section) {
    double trade = desk.settings().trade();
    MeanPath whole = new MeanPath(desk, desk.settings().duration(), section::progress);
    double settled = whole.timeToFallTo(trade / 10);
    boolean fast = settled < whole.duration / 8;
    MeanPath early = fast ? new MeanPath(desk, 2 * settled, fraction -> {}) : whole;
    section.note(
        String.format(
            "A flat dealer buys %s of %s from a client. The lines are means over %s paths, with"
                + " standard errors of at most %s %s.",
            desk.quantity(trade),
            desk.quotedName(),
            Numbers.plain((double) whole.paths),
            Numbers.significant(Math.max(whole.largestError(), early.largestError()), 2),
            desk.unit()));
    if (fast) {
      section.figure(early.chart(desk, "Mean positions, just after the trade"));
    }
    section.figure(whole.chart(desk, "Mean positions"));
    double halfLife = early.timeToFallTo(trade / 2);
    section.finding("Time to shed half of the net position", halfLife * Days.SECONDS, "s");
    desk.roles()
        .partner()
        .ifPresent(
            i ->
                section.finding(
                    "Lowest mean position in " + desk.name(i),
                    Math.min(whole.lowest(i), early.lowest(i)),
                    desk.unit()));
  }

  /** The means of each position, and of their sum, at even times. */
  private static final class MeanPath {
    final double duration;
    final long paths;
    private final int net;
    private final double[][] means;
    private final double[][] squares;

    MeanPath(Desk desk, double duration, DoubleConsumer progress) {
      Model model = desk.model();
      Sampling given = desk.settings().sampling();
      this.duration = duration;
      paths = Math.min(Sampling.MAX_PATHS, PATH_FACTOR * given.paths());
      net = model.instrumentCount();
      means = new double[net + 1][STEPS + 1];
      squares = new double[net + 1][STEPS + 1];
      Simulation.of(model, Sampling.of(paths, given.seed()))
          .from(model.flat().withPosition(desk.quotedName(), desk.settings().trade()))
          .lasting(duration)
          .observe(
              desk.policy(),
              duration / STEPS,
              (path, sample, state) -> {
                add((int) sample, state);
                if (sample == STEPS) {
                  progress.accept((path + 1.0) / paths);
                }
              });
    }

    private void add(int sample, double[] state) {
      double sum = 0;
      for (int i = 0; i <= net; i++) {
        double position = i < net ? state[i] : sum;
        means[i][sample] += position / paths;
        squares[i][sample] += position * position / paths;
        sum += position;
      }
    }

    /** Returns the days until the mean net position first falls to a level, or else NaN. */
    double timeToFallTo(double level) {
      double[] mean = means[net];
      for (int k = 1; k <= STEPS; k++) {
        if (mean[k] <= level) {
          return (k - (level - mean[k]) / (mean[k - 1] - mean[k])) * duration / STEPS;
        }
      }
      return Double.NaN;
    }

    double lowest(int instrument) {
      return Arrays.stream(means[instrument]).min().orElseThrow();
    }

    double largestError() {
      double variance = 0;
      for (int i = 0; i <= net; i++) {
        for (int k = 0; k <= STEPS; k++) {
          variance = Math.max(variance, squares[i][k] - means[i][k] * means[i][k]);
        }
      }
      return Math.sqrt(variance / (paths - 1));
    }

    Chart chart(Desk desk, String title) {
      TimeScale scale = TimeScale.of(duration);
      double[] times =
          IntStream.rangeClosed(0, STEPS)
              .mapToDouble(k -> scale.count(duration) * k / STEPS)
              .toArray();
      Chart chart =
          new Chart(
              title,
              Axis.linear("Time since the trade", scale.symbol),
              Axis.linear("Mean position", desk.unit()));
      for (int i = 0; i < net; i++) {
        if (Roles.isTraded(desk.model(), i)) {
          chart.add(Series.line(desk.name(i), times, means[i]).color(desk.color(i)));
        }
      }
      return desk.roles().partner().isEmpty()
          ? chart
          : chart.add(Series.line("net position", times, means[net]).color(3).dashed());
    }
  }
}
