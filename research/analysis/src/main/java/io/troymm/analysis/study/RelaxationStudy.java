package io.troymm.analysis.study;

import io.troymm.analysis.sampled.Curve;
import io.troymm.analysis.study.result.InstrumentCurve;
import io.troymm.analysis.study.result.InstrumentRoles;
import io.troymm.analysis.study.result.Relaxation;
import io.troymm.analysis.study.result.Relaxation.MeanPositions;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.analysis.study.result.TimeScale;
import io.troymm.api.Days;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/** The mean path of the positions after a large client trade. */
final class RelaxationStudy implements Study {
  private static final int STEPS = 120;

  /** A mean position is much noisier than a mean P&amp;L, and needs more paths. */
  private static final int PATH_FACTOR = 5;

  /** A time is interpolated between samples only if at least this many steps come before it. */
  private static final int RESOLVING_STEPS = 12;

  /** A closer look lasts this many times as long as it takes to reach what it looks for. */
  private static final int MARGIN = 4;

  @Override
  public String id() {
    return "relaxation";
  }

  @Override
  public void run(StudyContext context, StudyLog log) {
    StudySubject subject = context.subject();
    double trade = context.settings().trade();
    MeanPath whole = new MeanPath(context, context.settings().duration(), log::progress);
    List<MeanPath> looks = new ArrayList<>(List.of(whole));
    double settled = whole.timeToFallTo(trade / 10);
    if (settled < whole.duration / 8) {
      lookCloser(context, 2 * settled, looks);
    }
    MeanPath early = resolving(context, trade / 2, looks);
    log.result(
        new Relaxation(
            whole.paths,
            Math.max(whole.largestError(), early.largestError()),
            looks.size() > 1 ? Optional.of(early.positions(context.model())) : Optional.empty(),
            whole.positions(context.model())));
    double halfLife = early.timeToFallTo(trade / 2);
    log.finding("Time to shed half of the net position", halfLife * Days.SECONDS, "s");
    if (early.isCoarseAt(trade / 2)) {
      log.warning(
          "the time to shed half of the position is too noisy to resolve; run more --paths");
    }
    context
        .roles()
        .partner()
        .ifPresent(
            i ->
                log.finding(
                    "Lowest mean position in " + subject.name(i),
                    looks.stream().mapToDouble(look -> look.lowest(i)).min().orElseThrow(),
                    subject.unit()));
  }

  /**
   * Adds ever shorter looks until one resolves the fall to a level, and returns the last that shows
   * the fall. The position may never settle, as when more clients sell than buy.
   */
  private static MeanPath resolving(StudyContext context, double level, List<MeanPath> looks) {
    MeanPath best = looks.get(0);
    MeanPath next = looks.get(looks.size() - 1);
    while (next.stepsToFallTo(level).isPresent()) {
      best = next;
      if (!best.isCoarseAt(level)) {
        break;
      }
      int steps = best.stepsToFallTo(level).orElseThrow();
      next = lookCloser(context, MARGIN * steps * best.duration / STEPS, looks);
    }
    return best;
  }

  private static MeanPath lookCloser(StudyContext context, double duration, List<MeanPath> looks) {
    MeanPath look = new MeanPath(context, duration, fraction -> {});
    looks.add(look);
    return look;
  }

  /** The means of each position, and of their sum, at even times. */
  private static final class MeanPath {
    final double duration;
    final long paths;
    private final int net;
    private final double[][] means;
    private final double[][] squares;

    MeanPath(StudyContext context, double duration, DoubleConsumer progress) {
      Model model = context.model();
      Sampling given = context.settings().sampling();
      this.duration = duration;
      paths = Math.min(Sampling.MAX_PATHS, PATH_FACTOR * given.paths());
      net = model.instrumentCount();
      means = new double[net + 1][STEPS + 1];
      squares = new double[net + 1][STEPS + 1];
      Simulation.of(model, Sampling.of(paths, given.seed()))
          .from(
              model.flat().withPosition(context.subject().quotedName(), context.settings().trade()))
          .lasting(duration)
          .observe(
              context.policy(),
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

    /** Returns the first sample at which the mean net position is down to a level. */
    OptionalInt stepsToFallTo(double level) {
      return IntStream.rangeClosed(1, STEPS).filter(k -> means[net][k] <= level).findFirst();
    }

    boolean isCoarseAt(double level) {
      return stepsToFallTo(level).orElse(STEPS) < RESOLVING_STEPS;
    }

    /** Returns the days until the mean net position first falls to a level, or else NaN. */
    double timeToFallTo(double level) {
      double[] mean = means[net];
      return stepsToFallTo(level).stream()
          .mapToDouble(k -> (k - (level - mean[k]) / (mean[k - 1] - mean[k])) * duration / STEPS)
          .findFirst()
          .orElse(Double.NaN);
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

    MeanPositions positions(Model model) {
      TimeScale scale = TimeScale.of(duration);
      double[] times =
          IntStream.rangeClosed(0, STEPS)
              .mapToDouble(k -> scale.count(duration) * k / STEPS)
              .toArray();
      List<InstrumentCurve> traded =
          IntStream.range(0, net)
              .filter(i -> InstrumentRoles.isTraded(model, i))
              .mapToObj(i -> new InstrumentCurve(i, new Curve(times, means[i])))
              .toList();
      return new MeanPositions(scale, traded, new Curve(times, means[net]));
    }
  }
}
