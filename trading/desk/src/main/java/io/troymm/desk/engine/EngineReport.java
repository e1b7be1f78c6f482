package io.troymm.desk.engine;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.dealer.Status;
import io.troymm.desk.DeskMode;
import io.troymm.desk.DeskReport;
import io.troymm.desk.OpenOrder;
import io.troymm.desk.Strategy;
import io.troymm.desk.limits.Limits;
import io.troymm.solver.DeskSetting;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A copy of an engine's state. */
record EngineReport(
    Strategy strategy,
    Policy policy,
    double flowScale,
    DeskMode mode,
    String reason,
    double pnl,
    double drawdown,
    State state,
    List<DeskReport.Instrument> instruments,
    List<OpenOrder> openOrders,
    Optional<RuntimeException> lastFailure,
    Limits limits)
    implements DeskReport {

  static EngineReport of(Engine engine, Limits limits, DeskMode mode, String reason) {
    List<String> names = engine.strategy().model().layout().instruments();
    List<DeskReport.Instrument> instruments = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      instruments.add(
          new Line(
              i,
              names.get(i),
              engine.position(i),
              engine.exposures.exposure(i),
              engine.exposures.working(i),
              engine.exposures.room(i, Side.BID),
              engine.exposures.room(i, Side.ASK),
              price(engine.market.latest(i)),
              price(engine.market.mark(i)),
              engine.market.carry(i),
              engine.inForce().volatilities().get(i),
              engine.conditions().forecast(i),
              engine.market.status(i),
              engine.log().quoteStatus(i),
              engine.log().hedgeStatus(i),
              limits));
    }
    return new EngineReport(
        engine.strategy(),
        engine.risk.policy(),
        engine.inForce().flowScale(),
        mode,
        reason,
        engine.positions.pnl(),
        engine.positions.drawdown(),
        engine.risk.seen(),
        List.copyOf(instruments),
        engine.orders.list(),
        engine.lastFailure(),
        limits);
  }

  @Override
  public double setting(DeskSetting setting) {
    if (setting.isByInstrument()) {
      throw new InvalidInputException(setting.key(), "is set for each instrument; ask one of them");
    }
    return limits.get(setting);
  }

  private static OptionalDouble price(double value) {
    return value > 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  private record Line(
      int index,
      String name,
      double position,
      double exposure,
      double working,
      double roomToBuy,
      double roomToSell,
      OptionalDouble latestPrice,
      OptionalDouble confirmedPrice,
      double carry,
      double volatility,
      OptionalDouble volatilityForecast,
      Status priceStatus,
      Status quoteStatus,
      Status hedgeStatus,
      Limits limits)
      implements DeskReport.Instrument {

    @Override
    public double room(Side side) {
      return Math.max(0, side == Side.BID ? roomToBuy : roomToSell);
    }

    @Override
    public double setting(DeskSetting setting) {
      return limits.get(setting, index);
    }
  }
}
