package io.troymm.cli.backtest;

import io.troymm.analysis.backtest.BacktestFindings;
import io.troymm.analysis.backtest.BacktestRun;
import io.troymm.backtest.BacktestResult;
import io.troymm.backtest.LeftOutJump;
import io.troymm.backtest.Tape;
import io.troymm.cli.output.Json;
import io.troymm.cli.prices.DataJson;
import io.troymm.cli.rolls.RollJson;
import io.troymm.cli.simulate.PerformanceJson;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A backtest for programs: the first run at the top, as in a simulation, and then every run. */
final class BacktestJson {
  private BacktestJson() {}

  static Json of(BacktestFindings findings) {
    Tape tape = findings.tape();
    BacktestRun first = findings.runs().get(0);
    List<Json> runs = new ArrayList<>();
    for (BacktestRun run : findings.runs()) {
      Json entry = addTo(Json.object().put("name", run.name()), run, findings);
      if (!runs.isEmpty()) {
        entry.put("minus_first", PerformanceJson.addTo(Json.object(), run.minus(first)));
      }
      runs.add(entry);
    }
    Json json =
        Json.object()
            .put("model", findings.model().name())
            .put("objective", findings.model().objective().id())
            .put("risk_aversion", findings.model().riskAversion())
            .put("from", tape.start())
            .put("to", tape.end())
            .put("open_hours", findings.openHours())
            .put("paths", findings.sampling().paths())
            .put("seed", findings.sampling().seed());
    return addTo(json, first, findings)
        .put("runs", runs)
        .put(
            "rolls",
            RollJson.merged(
                findings.underlyings(),
                each ->
                    tape.part(each.spot()).rolls().stream()
                        .map(roll -> RollJson.roll(roll.time(), roll.jump(), roll.source()))
                        .toList()))
        .put(
            "dislocations",
            RollJson.merged(
                findings.underlyings(),
                each -> RollJson.dislocations(tape.part(each.spot()).dislocations())))
        .put("rows_set_aside", tape.rowsSetAside())
        .put("data", DataJson.of(findings.prices().values()))
        .put("warnings", findings.warnings());
  }

  private static Json addTo(Json json, BacktestRun run, BacktestFindings findings) {
    BacktestResult result = run.result();
    PerformanceJson.addTo(json.put("solver", run.solver()), run.figures());
    if (findings.isBook()) {
      json.put(
          "underlyings",
          findings.underlyings().stream()
              .map(
                  each ->
                      PerformanceJson.addTo(
                          Json.object().put("name", each.name()), run.figures(each)))
              .toList());
    }
    return json.put(
            "history_error",
            Json.object()
                .put("pnl_mean", result.pnlHistoryError())
                .put("basis", result.basisHistoryError()))
        .put("financing", result.financing().value())
        .put("time_at_limit", result.timeAtLimit().value())
        .put("time_guarded", result.timeGuarded().value())
        .put("paths_at_loss_limit", result.pathsAtLossLimit())
        .put(
            "jumps_left_out",
            result.leftOut().stream()
                .map(jump -> RollJson.owned(json(jump), findings.underlying(jump.underlying())))
                .toList());
  }

  private static Json json(LeftOutJump jump) {
    return Json.object()
        .put("time", jump.time())
        .put("kind", jump.kind().name().toLowerCase(Locale.ROOT))
        .put("size_bp", jump.size())
        .put("pnl_mean", jump.meanPnl())
        .put("worst_pnl", jump.worstPnl());
  }
}
