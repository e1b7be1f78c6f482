package io.troymm.calibration;

import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.Transition;
import io.troymm.marketdata.PriceSeries;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Draws spot and futures prices from known dynamics, with whichever flaws of real files are asked
 * for. Set it up on one thread, then call {@link #draw}.
 */
public final class SyntheticMarket {
  /** The most steps that one series can span. */
  private static final int MOST_STEPS = 20_000_000;

  private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

  /** The daily break. A longer bar that ends in it has traded before it, and so has a close. */
  private static final Duration BREAK = Duration.ofHours(1);

  /** The factors run this long before the first row, so that they start from their usual spread. */
  private static final double WARM_UP_DAYS = 100;

  /** The chance that a row near a roll shows the other contract. */
  private static final double FLICKER_CHANCE = 0.2;

  private final Dynamics dynamics;
  private final double spotPrice;
  private final Map<Instant, Double> rolls = new TreeMap<>();
  private double noise;
  private Accrual accrual = Accrual.NONE;
  private double firstCarry;
  private double carryRate;
  private Duration flicker = Duration.ZERO;
  private double spikesPerDay;
  private double spikeSize;
  private boolean hasBreaks;

  private SyntheticMarket(Dynamics dynamics, double spotPrice) {
    this.dynamics = dynamics;
    this.spotPrice = spotPrice;
  }

  /**
   * Starts from dynamics of one underlying and at most one derivative, and the first spot price.
   * With no derivative, both legs of the series are spot.
   */
  public static SyntheticMarket of(Dynamics dynamics, double spotPrice) {
    if (dynamics.instruments().size() > 2
        || dynamics.instruments().size() != dynamics.bases().size() + 1) {
      throw new InvalidInputException(
          ("the dynamics have the instruments " + dynamics.instruments())
              + "; a price series has one underlying and at most one derivative of it");
    }
    return new SyntheticMarket(dynamics.physical(), Checks.positive("spot price", spotPrice));
  }

  /** Adds white noise to the basis, with a standard deviation in bp. */
  public SyntheticMarket noise(double bp) {
    noise = Checks.nonNegative("noise", bp);
    return this;
  }

  /** Adds carry that starts at a level in bp, and changes by a rate for each day on a clock. */
  public SyntheticMarket carry(Accrual clock, double level, double rate) {
    accrual = clock;
    firstCarry = Checks.finite("carry", level);
    carryRate = Checks.finite("rate of carry", rate);
    return this;
  }

  /** Adds a change of contract, at which the basis jumps by some bp. */
  public SyntheticMarket roll(Instant time, double jump) {
    rolls.put(time, Checks.finite("roll", jump));
    return this;
  }

  /** Makes one row in five show the other contract, for this long on each side of each roll. */
  public SyntheticMarket flicker(Duration span) {
    flicker = span;
    return this;
  }

  /** Adds bad futures prices, each off by one to two times a size in bp, either way. */
  public SyntheticMarket spikes(double perDay, double size) {
    spikesPerDay = Checks.nonNegative("spikes a day", perDay);
    spikeSize = Checks.nonNegative("size of a spike", size);
    return this;
  }

  /** Sets whether to close from 17:00 to 18:00 in New York, and from Friday to Sunday then. */
  public SyntheticMarket breaks(boolean value) {
    hasBreaks = value;
    return this;
  }

  /**
   * Returns a row for each step that ends in a span of time, of at most 20 million steps. A seed
   * always gives the same prices.
   */
  public PriceSeries draw(Instant start, Duration span, Duration step, long seed) {
    return drawBook(dynamics, List.of(this), start, span, step, seed).get(0);
  }

  /**
   * Draws the underlyings of a book together, as {@link #draw} draws one, and returns their series
   * in order.
   *
   * @param book gives the moves of all, and so their correlations
   * @param parts give the first prices and the flaws. Each starts from the book's dynamics {@link
   *     Dynamics#restrictedTo restricted} to one underlying.
   * @since 0.2.0
   */
  public static List<PriceSeries> drawBook(
      Dynamics book,
      List<SyntheticMarket> parts,
      Instant start,
      Duration span,
      Duration step,
      long seed) {
    double steps = Days.of(span) / Checks.positive("step", Days.of(step));
    if (!(steps >= 1 && steps <= MOST_STEPS)
        || Math.abs(start.getEpochSecond()) + span.toSeconds() > 9e9) {
      throw new InvalidInputException(
          (Days.format(Days.of(span)) + " in steps of " + Days.format(Days.of(step)))
              + (" must be from 1 to " + MOST_STEPS + " steps, and end before the year 2255"));
    }
    SplittableRandom random = new SplittableRandom(seed);
    Transition transition = Transition.of(book.physical(), Days.of(step));
    double[] state = startingState(book.physical(), random);
    double[] next = new double[state.length];
    long first = Duration.between(Instant.EPOCH, start).toNanos();
    int count = (int) span.dividedBy(step);
    List<Recording> recordings =
        parts.stream().map(part -> part.new Recording(book, first, step, count)).toList();
    for (int i = 1; i <= count; i++) {
      transition.sample(state, random, next);
      System.arraycopy(next, 0, state, 0, state.length);
      for (Recording recording : recordings) {
        recording.add(first + i * step.toNanos(), state, random);
      }
    }
    return recordings.stream().map(Recording::series).toList();
  }

  /** The rows that this market shows of a book's states. */
  private final class Recording {
    private final long first;
    private final Duration step;

    /** The places of spot and of the basis in a state; −1 for no basis. */
    private final int spot;

    private final int basis;
    private final long[] times;
    private final double[] spots;
    private final double[] futures;
    private int rows;

    Recording(Dynamics book, long first, Duration step, int steps) {
      this.first = first;
      this.step = step;
      String name = dynamics.instruments().get(dynamics.underlying(0));
      spot = Checks.indexOf("underlying", name, book.instruments());
      basis =
          dynamics.bases().stream()
              .map(own -> dynamics.factors().get(own.factor()))
              .mapToInt(
                  factor ->
                      book.instruments().size() + Checks.indexOf("factor", factor, book.factors()))
              .findAny()
              .orElse(-1);
      times = new long[steps];
      spots = new double[steps];
      futures = new double[steps];
    }

    void add(long nanos, double[] state, SplittableRandom random) {
      Instant time = Instant.ofEpochSecond(0, nanos);
      if (!hasBreaks || isOpen(time) || (step.compareTo(BREAK) > 0 && isOpen(time.minus(BREAK)))) {
        double carry = firstCarry + carryRate * (accrual.days(nanos) - accrual.days(first));
        double gap =
            basis < 0
                ? 0
                : state[basis] + carry + rolled(time, random) + error(Days.of(step), random);
        times[rows] = nanos;
        spots[rows] = spotPrice * Math.exp(state[spot] / 1e4);
        futures[rows] = spots[rows] * (1 + gap / 1e4);
        rows++;
      }
    }

    PriceSeries series() {
      return PriceSeries.of(
          Arrays.copyOf(times, rows), Arrays.copyOf(spots, rows), Arrays.copyOf(futures, rows));
    }
  }

  private static double[] startingState(Dynamics dynamics, SplittableRandom random) {
    int n = dynamics.instruments().size();
    double[] rest = new double[n + dynamics.factors().size()];
    Arrays.setAll(rest, i -> i < n ? 0 : dynamics.longRunMean(i - n));
    double[] state = new double[rest.length];
    Transition.of(dynamics, WARM_UP_DAYS).sample(rest, random, state);
    Arrays.fill(state, 0, n, 0);
    return state;
  }

  private double rolled(Instant time, SplittableRandom random) {
    double sum = 0;
    for (Map.Entry<Instant, Double> roll : rolls.entrySet()) {
      boolean isNear = Duration.between(time, roll.getKey()).abs().compareTo(flicker) < 0;
      boolean flickers = isNear && random.nextDouble() < FLICKER_CHANCE;
      sum += time.isBefore(roll.getKey()) == flickers ? roll.getValue() : 0;
    }
    return sum;
  }

  private double error(double stepDays, SplittableRandom random) {
    double error = noise * random.nextGaussian();
    if (random.nextDouble() < spikesPerDay * stepDays) {
      error += (random.nextBoolean() ? spikeSize : -spikeSize) * random.nextDouble(1, 2);
    }
    return error;
  }

  /** A session ends at 17:00 in New York, which is midnight seven hours on. */
  private static boolean isOpen(Instant barEnd) {
    ZonedDateTime session = barEnd.minusNanos(1).atZone(NEW_YORK).plusHours(7);
    return session.getHour() > 0 && session.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0;
  }
}
