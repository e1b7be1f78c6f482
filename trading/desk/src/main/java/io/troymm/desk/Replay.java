package io.troymm.desk;

import io.troymm.api.InvalidInputException;
import io.troymm.dealer.Ladder;
import io.troymm.desk.engine.Audit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What came of playing a journal's inputs again, and comparing each decision bit for bit.
 *
 * @param events the number of records
 * @param decisions the number of ladders and of calls for orders among them
 * @param mismatches the number of decisions and snapshots that came out differently
 * @param firstMismatches describes the first few
 * @param warnings names the torn tails and the events that a failed disk lost
 * @since 0.2.0
 */
public record Replay(
    long events,
    long decisions,
    long mismatches,
    List<String> firstMismatches,
    List<String> warnings) {

  /** Sees the ladders of a replay. */
  @FunctionalInterface
  public interface Observer {
    /**
     * Sees a ladder that has just been made again.
     *
     * @param decision counts the replay's decisions from 1
     * @param desk gives the desk as it then was; neither it nor the ladder may be kept
     */
    void onLadder(long decision, Ladder ladder, Supplier<DeskReport> desk);
  }

  /**
   * Replays a file of a journal and those that follow it. A desk may be writing to the journal.
   *
   * @param strategies makes a strategy from its {@linkplain Strategy#source source}; the guards and
   *     limits are always those that the journal recorded
   * @throws InvalidInputException if a file is no journal, is damaged or is missing from the run
   */
  public static Replay of(Path file, Function<String, Strategy> strategies, Observer observer)
      throws IOException {
    return Audit.run(file, strategies, observer);
  }
}
