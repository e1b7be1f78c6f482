package io.troymm.carry.screening;

import static io.troymm.carry.screening.GapState.CARRY;
import static io.troymm.carry.screening.GapState.FADING;
import static io.troymm.carry.screening.GapState.LASTING;
import static io.troymm.carry.screening.GapState.RATE;

import io.troymm.carry.screening.Explanation.Event;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the likeliest explanation of a gap's steps, by a switching Kalman filter with a beam search
 * (multiple hypothesis tracking) over daily medians.
 *
 * <pre>
 * gap = carry + lasting moves + fading moves + noise,    d carry = rate dt
 * </pre>
 *
 * <p>Between two readings there may be nothing, a shock that fades, a real move that lasts or, at a
 * step, {@linkplain RollPrior a roll}. The readings that follow show whether a step held, and
 * whether carry then ran off as a roll of that size implies. Blow-outs and real jumps are part of
 * the model, so they hide no roll beside them.
 */
final class RollInference {
  /** A jump that comes so often in a day, with a standard deviation in bp. */
  private record Shock(double perDay, double size) {}

  private static final List<Shock> FADING_SHOCKS =
      List.of(new Shock(0.04, 30), new Shock(0.03, 150));
  private static final Shock LASTING_STEP = new Shock(0.008, 30);
  private static final Shock LASTING_DRIFT = new Shock(0.002, 35);

  /** The chance and size of a spike in a reading of too few rows for a median to remove it. */
  private static final double SPIKE_CHANCE = 0.01;

  private static final double SPIKE_SIZE = 70;

  /**
   * A surprise of over this many bp may be a spike or a shock of its own size. Otherwise a roll,
   * whose error alone grows with its size, would explain every vast move.
   */
  private static final double VAST = 500;

  private static final double VAST_PER_DAY = 0.001;

  /** A shock fades at about this rate a day, give or take this share of it in a day. */
  private static final double FADING_RATE = 0.8;

  private static final double FADING_ERROR = 0.2;

  /**
   * The fading moves' volatility is at least these multiples of the usual one and the local one.
   */
  private static final double BASIS_SHARE = 0.8;

  private static final double TURBULENCE = 1.3;

  /** What is known at the start, in bp and bp a day. Contango is more usual than backwardation. */
  private static final double FIRST_CARRY_ERROR = 100;

  private static final double FIRST_RATE = -0.7;
  private static final double FIRST_RATE_ERROR = 1.2;
  private static final double RATE_VOLATILITY = 0.01;

  /** The lasting moves so far, and their volatility, in ordinary moves of a day. */
  private static final double FIRST_LASTING_ERROR = 0.5;

  private static final double LASTING_VOLATILITY = 0.25;
  private static final double LEAST_DAILY_MOVE = 2;

  /** Explanations that agree over this many days compete for a few places in the beam. */
  private static final double MEMORY_DAYS = 90;

  private static final int MOST_ALIKE = 6;
  private static final int BEAM = 60;

  private final GapSeries series;
  private final OrdinaryMoves moves;
  private final RollPrior prior;
  private final double dailyMove;

  private RollInference(GapSeries series, OrdinaryMoves moves, RollPrior prior) {
    this.series = series;
    this.moves = moves;
    this.prior = prior;
    dailyMove = Math.max(LEAST_DAILY_MOVE, moves.overDays(1));
  }

  /** Returns, in order, those of some steps that hold, and which of them are rolls. */
  static List<Event> explain(
      List<Step> steps, GapSeries series, OrdinaryMoves moves, RollPrior prior) {
    return steps.isEmpty() ? List.of() : new RollInference(series, moves, prior).explain(steps);
  }

  private List<Event> explain(List<Step> steps) {
    GapState start =
        new GapState()
            .disturb(CARRY, 0, FIRST_CARRY_ERROR)
            .disturb(RATE, FIRST_RATE, FIRST_RATE_ERROR)
            .disturb(LASTING, 0, FIRST_LASTING_ERROR * dailyMove)
            .disturb(FADING, 0, moves.overRows(moves.blockRows()));
    List<Explanation> beam = List.of(new Explanation(start, 0, List.of()));
    List<Reading> readings = Reading.of(series, moves, steps);
    for (int i = 0; i < readings.size(); i++) {
      Reading reading = readings.get(i);
      double days = reading.days();
      double volatility =
          Math.max(BASIS_SHARE * dailyMove, TURBULENCE * Reading.turbulence(readings, i));
      List<Explanation> next = new ArrayList<>();
      for (Explanation old : beam) {
        advance(old.state(), days, volatility);
        double surprise = Math.abs(old.state().surprise(reading.gap(), CARRY, LASTING, FADING));
        for (Explanation branch : branches(old, reading.step(), days, surprise)) {
          next.add(branch.observing(reading.gap(), reading.noise(), CARRY, LASTING, FADING));
        }
        if (reading.mayBeSpike()) {
          double size = surprise > VAST ? surprise : SPIKE_SIZE;
          next.add(old.branch(SPIKE_CHANCE).observing(reading.gap(), size, CARRY, LASTING, FADING));
        }
      }
      beam = best(next, series.rowAfter(reading.row(), -MEMORY_DAYS));
    }
    return beam.get(0).events();
  }

  private void advance(GapState state, double days, double volatility) {
    double root = Math.sqrt(days);
    double wander = Math.sqrt(-StrictMath.expm1(-days));
    double error = Math.hypot(volatility, FADING_ERROR * state.mean(FADING));
    state
        .add(CARRY, days, RATE)
        .disturb(RATE, 0, RATE_VOLATILITY * root)
        .disturb(LASTING, 0, LASTING_VOLATILITY * dailyMove * root)
        .add(FADING, StrictMath.expm1(-FADING_RATE * days), FADING)
        .disturb(FADING, 0, error * wander);
  }

  /** Returns what may have happened in the days before a reading. */
  private List<Explanation> branches(
      Explanation old, @Nullable Step step, double days, double surprise) {
    List<Explanation> branches = new ArrayList<>(List.of(old.branch(1)));
    for (Shock shock : FADING_SHOCKS) {
      branches.add(shocked(old.branch(Math.min(1, shock.perDay * days)), FADING, shock));
    }
    if (surprise > VAST) {
      Shock vast = new Shock(VAST_PER_DAY, surprise);
      branches.add(shocked(old.branch(vast.perDay * days), FADING, vast));
      branches.add(shocked(old.branch(vast.perDay * days), LASTING, vast));
    }
    if (step == null) {
      branches.add(shocked(old.branch(LASTING_DRIFT.perDay * days), LASTING, LASTING_DRIFT));
    } else {
      branches.add(
          shocked(old.branch(LASTING_STEP.perDay * days, step, false), LASTING, LASTING_STEP));
      branches.addAll(prior.rolls(old, step, days));
    }
    return branches;
  }

  private static Explanation shocked(Explanation branch, int part, Shock shock) {
    branch.state().disturb(part, 0, shock.size);
    return branch;
  }

  /** Returns the best explanations first, with only a few of those that are alike since a row. */
  private static List<Explanation> best(List<Explanation> all, int since) {
    all.sort(Comparator.comparingDouble(explanation -> -explanation.score()));
    Map<List<Event>, Integer> alike = new HashMap<>();
    List<Explanation> best = new ArrayList<>();
    for (int i = 0; i < all.size() && best.size() < BEAM; i++) {
      if (alike.merge(all.get(i).since(since), 1, Integer::sum) <= MOST_ALIKE) {
        best.add(all.get(i));
      }
    }
    return best;
  }
}
