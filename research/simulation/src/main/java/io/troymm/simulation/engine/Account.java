package io.troymm.simulation.engine;

import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;

/** Books the trades that {@link Counterparties} make. Times are the desk's. */
public interface Account {
  /** Books a client's trade at an offset from mid, in bp. */
  void onClientTrade(long time, Flow flow, double offset);

  /** Books a hedge at some bp above mid, which is negative for a sale. */
  void onHedge(long time, Hedge hedge, double quantity, double slippage);
}
