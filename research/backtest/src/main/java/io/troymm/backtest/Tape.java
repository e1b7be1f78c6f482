package io.troymm.backtest;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.carry.events.Dislocation;
import io.troymm.carry.events.KnownRolls;
import io.troymm.dynamics.Dynamics;
import io.troymm.marketdata.PriceSeries;
import io.troymm.solver.Model;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Recorded prices made ready to trade on: with their rolls, the spikes to set aside, the carry as
 * it was known at each row, and the hours at which the market was open. Immutable.
 *
 * <p>Rolls and spikes are told from real moves with hindsight, as a calibration tells them. Given
 * those, nothing at a row depends on a later price. In a book, each underlying keeps its own rows.
 */
public final class Tape {
  /** One for each underlying, in the model's order. */
  final List<UnderlyingTape> parts;

  private final int rows;
  private final Duration openTime;

  private Tape(List<UnderlyingTape> parts) {
    this.parts = List.copyOf(parts);
    int count = 0;
    long open = 0;
    for (TapeCursor cursor = new TapeCursor(parts); cursor.advance(); ) {
      count += cursor.isTraded() && cursor.hasAnyRow() ? 1 : 0;
      open += cursor.until() - cursor.time();
    }
    rows = count;
    openTime = Duration.ofNanos(open);
  }

  /** Returns a tape that is traded from its first row. */
  public static Tape of(Model model, PriceSeries prices, CarryMode carry) {
    return of(model, prices, carry, Instant.MIN);
  }

  /**
   * Returns a tape that is traded from a given time. Earlier rows warm the filters up.
   *
   * @param model has one underlying, which takes the spot prices, and at most one derivative
   */
  public static Tape of(Model model, PriceSeries prices, CarryMode carry, Instant from) {
    return of(model, prices, carry, from, KnownRolls.unknown());
  }

  /**
   * Returns a tape whose rolls are known, or partly known. The model's calendar, if it has one,
   * serves where nothing better is given.
   *
   * @param rolls is not used if the carry is fixed
   * @since 0.2.0
   */
  public static Tape of(
      Model model, PriceSeries prices, CarryMode carry, Instant from, KnownRolls rolls) {
    List<String> names = underlyings(model);
    if (names.size() > 1) {
      throw new InvalidInputException(
          "these are the prices of one underlying, but the model has "
              + String.join(", ", names)
              + "; give a series for each with Tape.ofBook");
    }
    return ofBook(model, Map.of(names.get(0), prices), carry, from, Map.of(names.get(0), rolls));
  }

  /**
   * Returns the tape of a book. It is traded from a given time, or from when the last of its series
   * begins, until the first of them ends. Their rows need not be at the same times.
   *
   * @param prices a series for each underlying, by its name as an instrument, such as {@code
   *     gold_spot}
   * @param rolls what is known of the rolls of any of them, by the same names
   * @since 0.2.0
   */
  public static Tape ofBook(
      Model model,
      Map<String, PriceSeries> prices,
      CarryMode carry,
      Instant from,
      Map<String, KnownRolls> rolls) {
    List<String> names = underlyings(model);
    prices.keySet().forEach(name -> Checks.indexOf("underlying", name, names));
    rolls.keySet().forEach(name -> Checks.indexOf("underlying", name, names));
    Map<String, PriceSeries> ordered = new LinkedHashMap<>();
    for (String name : names) {
      PriceSeries series = prices.get(name);
      if (series == null) {
        throw new InvalidInputException("the book has no prices of " + name);
      }
      ordered.put(name, series);
    }
    CommonSpan span = CommonSpan.of(ordered);
    Instant start = from.isAfter(span.start()) ? from : span.start();
    List<UnderlyingTape> parts = new ArrayList<>();
    ordered.forEach(
        (name, series) ->
            parts.add(
                new UnderlyingTape(
                    model,
                    model.dynamics().instruments().indexOf(name),
                    series.between(Instant.MIN, span.after()),
                    carry,
                    start,
                    rolls.getOrDefault(name, KnownRolls.unknown()))));
    return new Tape(parts);
  }

  /**
   * Returns the part of this tape that has one underlying, to ask for its own rolls and so on.
   *
   * @param underlying its name as an instrument
   * @since 0.2.0
   */
  public Tape part(String underlying) {
    return parts.size() == 1 && indexOf(underlying) == 0
        ? this
        : new Tape(List.of(parts.get(indexOf(underlying))));
  }

  /** Returns the time of the first row that is traded. */
  public Instant start() {
    return Collections.min(parts.stream().map(part -> part.prices.time(part.first)).toList());
  }

  /** Returns the time of the last row, at which positions are marked. */
  public Instant end() {
    return Collections.max(parts.stream().map(part -> part.prices.time(part.last)).toList());
  }

  /** Returns the number of rows from the start to the end. Those at one time count as one. */
  public int rows() {
    return rows;
  }

  /** Returns the time from the start to the end, less the breaks in which nothing is traded. */
  public Duration openTime() {
    return openTime;
  }

  /** Returns the number of rows since the start that are spikes or flicker, over all series. */
  public int rowsSetAside() {
    return parts.stream().mapToInt(UnderlyingTape::rowsSetAside).sum();
  }

  /** Returns the rolls since the start. */
  public List<Roll> rolls() {
    return parts.stream()
        .flatMap(part -> part.rolls().stream())
        .sorted(Comparator.comparing(Roll::time))
        .toList();
  }

  /**
   * Returns the dislocations that are not over by the start. They are traded like any other rows.
   *
   * @since 0.2.0
   */
  public List<Dislocation> dislocations() {
    return parts.stream()
        .flatMap(part -> part.screening.dislocations(part.first).stream())
        .sorted(Comparator.comparing(Dislocation::start))
        .toList();
  }

  /**
   * Returns the doubts about the rolls, each with its remedy.
   *
   * @since 0.2.0
   */
  public List<String> warnings() {
    return parts.stream().flatMap(part -> part.screening.warnings().stream()).toList();
  }

  /**
   * Returns the underlying's volatility in bp/√day, over the hour of open market after a time or
   * over 12 rows if those are longer. It is empty if the prices end before that.
   *
   * @throws IllegalStateException for a book; ask its {@link #part}
   * @since 0.2.0
   */
  public OptionalDouble volatilityAfter(Instant time) {
    if (parts.size() > 1) {
      throw new IllegalStateException("a book has several volatilities; ask a part of the tape");
    }
    return parts.get(0).volatilityAfter(time);
  }

  int indexOf(String underlying) {
    return Checks.indexOf("underlying", underlying, parts.stream().map(part -> part.name).toList());
  }

  /**
   * Returns this tape for a model. That of one underlying serves any such model, with or without
   * the derivative; that of a book serves only models with the same instruments.
   */
  Tape suiting(Model model) {
    List<String> names = underlyings(model);
    if (names.size() != parts.size()) {
      throw otherInstruments(model);
    }
    List<UnderlyingTape> suited = new ArrayList<>();
    for (UnderlyingTape part : parts) {
      String name = names.get(suited.size());
      int[] own = UnderlyingTape.instruments(model, model.dynamics().instruments().indexOf(name));
      if (parts.size() > 1 && !(name.equals(part.name) && Arrays.equals(own, part.instruments))) {
        throw otherInstruments(model);
      }
      suited.add(new UnderlyingTape(part, name, own));
    }
    return new Tape(suited);
  }

  private static InvalidInputException otherInstruments(Model model) {
    return new InvalidInputException(
        "the tape was made for other instruments than the model's "
            + String.join(", ", model.dynamics().instruments()));
  }

  static List<String> underlyings(Model model) {
    Dynamics dynamics = model.dynamics();
    return IntStream.range(0, model.instrumentCount())
        .filter(i -> dynamics.underlying(i) == i)
        .mapToObj(dynamics.instruments()::get)
        .toList();
  }
}
