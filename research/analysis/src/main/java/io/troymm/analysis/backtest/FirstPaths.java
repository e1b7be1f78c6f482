package io.troymm.analysis.backtest;

import io.troymm.backtest.Mark;
import java.util.ArrayList;
import java.util.List;

/**
 * The first path of clients in each run of a backtest, thinned.
 *
 * @param stride one row in so many is kept, and so is the last
 * @param marks the marks of each run, in the order of the runs
 */
public record FirstPaths(int stride, List<List<Mark>> marks) {
  /** Trades each run's first path again, and keeps at most about so many of its marks. */
  public static FirstPaths of(BacktestFindings findings, int mostMarks) {
    int stride = 1 + findings.tape().rows() / mostMarks;
    return new FirstPaths(
        stride, findings.runs().stream().map(run -> trace(findings, run, stride)).toList());
  }

  private static List<Mark> trace(BacktestFindings findings, BacktestRun run, int stride) {
    List<Mark> marks = new ArrayList<>();
    int[] count = {0};
    run.backtest()
        .trace(
            findings.sampling(),
            0,
            mark -> {
              if (count[0]++ % stride == 0 || mark.time().equals(findings.tape().end())) {
                marks.add(mark);
              }
            });
    return marks;
  }
}
