package io.troymm.analysis.study.result;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.sampled.SamplePoints;
import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.util.Comparator;
import java.util.List;

/**
 * The choices that the studies leave to the user.
 *
 * @param sampling the paths of each point that is simulated
 * @param trade the size of a large client trade, which also scales the axes of position
 * @param duration the length of a simulated path, in days
 * @param longRun the length of the one path behind the distribution of inventory, in days
 */
public record StudySettings(Sampling sampling, double trade, double duration, double longRun) {
  /** Paths stop after about so many client requests, so that a long horizon costs no more. */
  private static final double REQUESTS_PER_PATH = 1000;

  /** The limit of a large trade, as a multiple of the largest size quoted. */
  private static final double LARGEST_TRADE = 1000;

  /** The limit of the long run, in days. */
  private static final double LONGEST_RUN = 1e6;

  /** Returns a trade's size if it is within the limit. An error has the key and the text given. */
  public static double checkedTrade(Model model, double size, String key, String text) {
    double most =
        LARGEST_TRADE * model.flows().stream().mapToDouble(Flow::size).max().orElseThrow();
    if (Checks.positive(key, size) > most) {
      throw new InvalidInputException(
          key, "is " + text + "; it must be at most " + NumberText.plain(most));
    }
    return size;
  }

  /**
   * Returns a path's length if it is within the horizon. An error has the key and the text given.
   */
  public static double checkedDuration(Model model, double days, String key, String text) {
    if (Checks.positive(key, days) > model.horizon()) {
      throw new InvalidInputException(
          key, text + " is past the horizon of " + Days.format(model.horizon()));
    }
    return days;
  }

  /**
   * Returns the long run's length if it is within the limit. An error has the key and the text
   * given.
   */
  public static double checkedLongRun(double days, String key, String text) {
    if (Checks.positive(key, days) > LONGEST_RUN) {
      throw new InvalidInputException(
          key, "is " + text + "; it must be at most " + NumberText.plain(LONGEST_RUN) + " days");
    }
    return days;
  }

  /** Returns the size that splits the first tier's requested volume in two halves. */
  public static double defaultTrade(Model model) {
    String tier = model.flows().get(0).rung().tier();
    List<Flow> flows =
        model.flows().stream()
            .filter(flow -> flow.rung().tier().equals(tier))
            .sorted(Comparator.comparingDouble(Flow::size).reversed())
            .toList();
    double left = flows.stream().mapToDouble(f -> f.size() * f.arrivalsPerDay()).sum() / 2;
    int index = 0;
    for (; index < flows.size() - 1; index++) {
      left -= flows.get(index).size() * flows.get(index).arrivalsPerDay();
      if (left <= 0) {
        break;
      }
    }
    return flows.get(index).size();
  }

  /** Returns the horizon, or a round part of it if it holds too many client requests. */
  public static double defaultDuration(Model model) {
    double days = REQUESTS_PER_PATH / requestsPerDay(model);
    if (days >= model.horizon()) {
      return model.horizon();
    }
    TimeScale scale = TimeScale.of(days);
    return Math.min(
        model.horizon(), SamplePoints.roundUp(scale.count(days)) * scale.seconds / Days.SECONDS);
  }

  public static double requestsPerDay(Model model) {
    return model.flows().stream().mapToDouble(Flow::arrivalsPerDay).sum();
  }
}
