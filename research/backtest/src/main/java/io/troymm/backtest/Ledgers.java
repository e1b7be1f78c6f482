package io.troymm.backtest;

import io.troymm.dynamics.Dynamics;
import io.troymm.simulation.engine.Account;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One path's accounts: a {@link Ledger} for each underlying, which gets the trades in it. */
final class Ledgers implements Account {
  /** In the order of the tape's parts. */
  final List<Ledger> parts;

  private final Ledger[] byInstrument;

  Ledgers(Model model, Tape tape) {
    parts = tape.parts.stream().map(Ledger::new).toList();
    List<String> underlyings = Tape.underlyings(model);
    Dynamics dynamics = model.dynamics();
    byInstrument =
        IntStream.range(0, model.instrumentCount())
            .mapToObj(
                i ->
                    parts.get(
                        underlyings.indexOf(dynamics.instruments().get(dynamics.underlying(i)))))
            .toArray(Ledger[]::new);
  }

  Ledger of(int instrument) {
    return byInstrument[instrument];
  }

  /** Returns a figure of the whole book. */
  double sum(ToDoubleFunction<Ledger> figure) {
    double sum = 0;
    for (Ledger part : parts) {
      sum += figure.applyAsDouble(part);
    }
    return sum;
  }

  @Override
  public void onClientTrade(long time, Flow flow, double offset) {
    of(flow.instrument()).onClientTrade(time, flow, offset);
  }

  @Override
  public void onHedge(long time, Hedge hedge, double quantity, double slippage) {
    of(hedge.instrument()).onHedge(time, hedge, quantity, slippage);
  }
}
