package io.troymm.carry.screening;

import io.troymm.carry.events.Dislocation;
import io.troymm.carry.events.KnownRolls;
import io.troymm.carry.events.RollSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The rolls, spikes and dislocations of one gap, and which of its rows to trust. Calibration and
 * the backtest both take them from here. Immutable.
 */
public final class Screening {
  /**
   * A change of contract.
   *
   * @param row the first trusted row of the new contract
   * @param jump the move of the gap from the trusted row before
   * @param flickerRows the number of rows around it that show the other contract
   */
  public record Roll(int row, double jump, RollSource source, int flickerRows) {}

  /**
   * A range of rows in which the gap is away from its level.
   *
   * @param size the furthest that it went, with its sign
   */
  public record Excursion(int from, int to, double size) {}

  private final GapSeries series;
  private final List<Roll> rolls = new ArrayList<>();
  private final List<Excursion> spikes = new ArrayList<>();
  private final List<Excursion> dislocations = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final BitSet flicker = new BitSet();
  private final BitSet untrusted = new BitSet();

  private Screening(GapSeries series) {
    this.series = series;
  }

  /** Trusts every row, and finds nothing. */
  public static Screening none(GapSeries series) {
    return new Screening(series);
  }

  /** Screens with the thresholds that suit the series. */
  public static Screening of(GapSeries series, KnownRolls known) {
    return of(series, known, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /**
   * Screens with thresholds in bp, where they are given.
   *
   * @param leastRoll any step of this size that holds is a roll, whatever its sign and the carry
   * @param leastSpike how far a spike is from its neighbours
   */
  public static Screening of(
      GapSeries series, KnownRolls known, OptionalDouble leastRoll, OptionalDouble leastSpike) {
    Screening screening = new Screening(series);
    if (series.size() > 1) {
      OrdinaryMoves moves = new OrdinaryMoves(series);
      RollFinder finder = new RollFinder(series, moves, known, leastRoll);
      screening.flicker.or(finder.flicker);
      screening.findSpikes(finder.changes, new SpikeFinder(series, moves, leastSpike));
      screening.warnings.addAll(finder.warnings(screening.untrusted));
      finder.changes.forEach(screening::addRoll);
      screening.findDislocations(moves);
    }
    return screening;
  }

  /** Returns the rolls, in order. */
  public List<Roll> rolls() {
    return List.copyOf(rolls);
  }

  /** Returns the spikes, in order. Their rows are not trusted. */
  public List<Excursion> spikes() {
    return List.copyOf(spikes);
  }

  /** Returns the dislocations that end at or after a row, in order. Their rows are trusted. */
  public List<Dislocation> dislocations(int fromRow) {
    return dislocations.stream()
        .filter(rows -> rows.to > fromRow)
        .map(rows -> new Dislocation(series.time(rows.from), series.time(rows.to - 1), rows.size))
        .toList();
  }

  /** Returns the doubts about the rolls, each with its remedy. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns, in a new set, the rows that show another contract than the one in force. */
  public BitSet flickerRows() {
    return (BitSet) flicker.clone();
  }

  /** Returns, in a new set, the rows that are spikes or flicker. */
  public BitSet untrustedRows() {
    return (BitSet) untrusted.clone();
  }

  /** Returns, in a new set, the rows of the dislocations. */
  public BitSet dislocatedRows() {
    BitSet rows = new BitSet();
    dislocations.forEach(dislocation -> rows.set(dislocation.from, dislocation.to));
    return rows;
  }

  private void findSpikes(List<ContractChange> changes, SpikeFinder finder) {
    for (int contract = 0; contract <= changes.size(); contract++) {
      int from = contract == 0 ? 0 : changes.get(contract - 1).row();
      int to = contract == changes.size() ? series.size() : changes.get(contract).row();
      spikes.addAll(finder.among(rowsOutside(flicker, from, to)));
    }
    untrusted.or(flicker);
    spikes.forEach(spike -> untrusted.set(spike.from, spike.to));
  }

  private void addRoll(ContractChange change) {
    int before = untrusted.previousClearBit(change.row() - 1);
    int row = untrusted.nextClearBit(change.row());
    boolean isNew = rolls.isEmpty() || rolls.get(rolls.size() - 1).row < row;
    if (before >= 0 && row < series.size() && isNew) {
      double jump = series.gap(row) - series.gap(before);
      rolls.add(new Roll(row, jump, change.source(), change.flickerRows().cardinality()));
    }
  }

  /** Searches the trusted rows, joined into one contract by taking out each roll. */
  private void findDislocations(OrdinaryMoves moves) {
    int[] rows = rowsOutside(untrusted, 0, series.size());
    int[] starts = rolls.stream().mapToInt(Roll::row).toArray();
    double[] rolled = new double[starts.length + 1];
    for (int i = 0; i < starts.length; i++) {
      rolled[i + 1] = rolled[i] + rolls.get(i).jump;
    }
    GapSeries joined =
        new GapSeries(
            rows.length,
            i -> series.epochNanos().applyAsLong(rows[i]),
            i -> series.gap(rows[i]) - rolled[Math.abs(Arrays.binarySearch(starts, rows[i]) + 1)]);
    for (Excursion found : DislocationFinder.find(joined, moves)) {
      dislocations.add(new Excursion(rows[found.from], rows[found.to - 1] + 1, found.size));
    }
  }

  private static int[] rowsOutside(BitSet excluded, int from, int to) {
    return IntStream.range(from, to).filter(row -> !excluded.get(row)).toArray();
  }
}
