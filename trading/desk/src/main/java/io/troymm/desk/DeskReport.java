package io.troymm.desk;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.dealer.Status;
import io.troymm.solver.DeskSetting;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A desk at one moment. Immutable. Only Troy implements it, and later versions may add methods.
 *
 * @since 0.2.0
 */
public interface DeskReport {
  /** Returns the strategy in force. */
  Strategy strategy();

  /** Returns the policy in force: for the lots, and for the volatilities and flow in force. */
  Policy policy();

  /** Returns the multiple of the model's client flow that the policy in force was solved for. */
  double flowScale();

  /** Returns what the desk is allowed to do. */
  DeskMode mode();

  /** Returns why it is halted or may only reduce; empty while it trades. */
  String reason();

  /** Returns the P&amp;L at the last confirmed prices, in the model's currency. */
  double pnl();

  /** Returns how far the P&amp;L is below its peak since the start or the last resume. */
  double drawdown();

  /** Returns the state that the policy was shown at the last decision. */
  State state();

  /** Returns each instrument, in the layout's order. */
  List<Instrument> instruments();

  /** Returns the open hedge orders, oldest first. */
  List<OpenOrder> openOrders();

  /** Returns the cause of the last {@link Status#POLICY_FAILED}, or else of a failed solve. */
  Optional<RuntimeException> lastFailure();

  /** Returns a setting of the whole desk that is in force, whether given or by default. */
  double setting(DeskSetting setting);

  /** One instrument of a desk. Statuses are as the last decision left them. */
  interface Instrument {
    /** Returns the name. */
    String name();

    /** Returns the position, without open orders. */
    double position();

    /**
     * Returns the position together with those of its derivatives. For an underlying that is the
     * net position, and for a derivative the basis position.
     */
    double exposure();

    /** Returns the signed quantity of the open orders that have not timed out. */
    double working();

    /** Returns how much more the limits let the desk buy (bid) or sell (ask). */
    double room(Side side);

    /** Returns the latest mid, confirmed or not. */
    OptionalDouble latestPrice();

    /** Returns the price at which the position is marked. */
    OptionalDouble confirmedPrice();

    /** Returns a derivative's carry in bp, or 0 for an underlying. */
    double carry();

    /**
     * Returns the volatility that the policy in force was solved for, in bp/√day. For a derivative
     * it is that of its basis.
     */
    double volatility();

    /** Returns the forecast of that volatility, if the desk tracks it. */
    OptionalDouble volatilityForecast();

    /** Returns OK, or why the price cannot be traded on. */
    Status priceStatus();

    /** Returns OK, or why the first of its withdrawn quotes was withdrawn. */
    Status quoteStatus();

    /** Returns OK, or why hedging in it has stopped. */
    Status hedgeStatus();

    /** Returns a setting that is in force for it; infinity for one that does not apply. */
    double setting(DeskSetting setting);
  }
}
