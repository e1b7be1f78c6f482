package io.troymm.analysis.backtest;

import io.troymm.analysis.underlying.Underlying;
import io.troymm.backtest.Mark;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * The first path of clients in each run of a backtest, thinned.
 *
 * @param stride one row in so many is kept, and so is the last
 * @param moments those of each run, in the order of the runs
 */
public record FirstPaths(int stride, List<List<Moment>> moments) {
  /**
   * The latest mark of each underlying at one time.
   *
   * @param marks by the underlying's name as an instrument; one that has had no row is missing
   */
  public record Moment(Instant time, Map<String, Mark> marks) {
    /** Returns a figure of the whole book. */
    public double sum(ToDoubleFunction<Mark> figure) {
      return marks.values().stream().mapToDouble(figure).sum();
    }
  }

  /** Trades each run's first path again, and keeps at most about so many of its moments. */
  public static FirstPaths of(BacktestFindings findings, int mostMoments) {
    int stride = 1 + findings.tape().rows() / mostMoments;
    List<List<Moment>> moments = new ArrayList<>();
    for (BacktestRun run : findings.runs()) {
      Thinning thinning = new Thinning(stride);
      run.backtest().trace(findings.sampling(), 0, thinning);
      moments.add(thinning.finish());
    }
    return new FirstPaths(stride, moments);
  }

  /** Returns one underlying's marks in the first run. */
  public List<Mark> marks(Underlying underlying) {
    return moments.get(0).stream()
        .flatMap(moment -> Stream.ofNullable(moment.marks.get(underlying.spot())))
        .distinct()
        .toList();
  }

  /** A moment is whole once a later mark comes. */
  private static final class Thinning implements Consumer<Mark> {
    private final int stride;
    private final Map<String, Mark> latest = new LinkedHashMap<>();
    private final List<Moment> kept = new ArrayList<>();
    private Instant time = Instant.MIN;
    private int count;

    Thinning(int stride) {
      this.stride = stride;
    }

    @Override
    public void accept(Mark mark) {
      if (!latest.isEmpty() && mark.time().isAfter(time) && count++ % stride == 0) {
        keep();
      }
      time = mark.time();
      latest.put(mark.underlying(), mark);
    }

    List<Moment> finish() {
      keep();
      return kept;
    }

    private void keep() {
      kept.add(new Moment(time, new LinkedHashMap<>(latest)));
    }
  }
}
