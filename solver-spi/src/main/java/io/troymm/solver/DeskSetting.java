package io.troymm.solver;

import io.troymm.dynamics.Dynamics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A number that sets one of the desk's guards or limits. Each is above 0, and has a default that
 * comes from the model's own scales. Later versions may add settings.
 *
 * @since 0.2.0
 */
public enum DeskSetting {
  /** The largest sum of the positions in an underlying and its derivatives, in its unit. */
  NET_LIMIT(Scope.UNDERLYING),
  /** The largest exposure to a derivative's basis, in its unit. */
  BASIS_LIMIT(Scope.DERIVATIVE),
  /** How far a derivative's basis, net of carry, may be from its long-run mean, in bp. */
  BASIS_BAND(Scope.DERIVATIVE),
  /** The largest hedge order, in the instrument's unit. */
  MAX_ORDER_SIZE(Scope.INSTRUMENT),
  /** How far from mid a quote may be, in bp. */
  MAX_OFFSET(Scope.INSTRUMENT),
  /** The widest spread between a market's bid and ask from which a mid is taken, in bp. */
  MAX_SPREAD(Scope.INSTRUMENT),
  /** The most hedge orders in any one second. */
  MAX_ORDERS_PER_SECOND(Scope.DESK),
  /** The fall of P&amp;L from its peak, in the model's currency, that ends new risk-taking. */
  LOSS_LIMIT(Scope.DESK),
  /** The number of standard deviations beyond which a move is a jump that must be confirmed. */
  JUMP_DEVIATIONS(Scope.DESK),
  /** How long prices must stay at a new level to confirm it, in seconds. */
  CONFIRMATION_TIME(Scope.DURATION),
  /** The age beyond which a price is stale, in seconds. */
  MAX_PRICE_AGE(Scope.DURATION),
  /** How long a hedge order may stay open before it is reported, in seconds. */
  ORDER_TIMEOUT(Scope.DURATION);

  private enum Scope {
    UNDERLYING,
    DERIVATIVE,
    INSTRUMENT,
    DESK,
    DURATION
  }

  private final Scope scope;

  DeskSetting(Scope scope) {
    this.scope = scope;
  }

  /** Returns the key in a model file's {@code [desk]} table. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns whether this is a time, which a model file writes like {@code "10s"}. */
  public boolean isDuration() {
    return scope == Scope.DURATION;
  }

  /** Returns whether each instrument can have a value of its own. */
  public boolean isByInstrument() {
    return scope != Scope.DESK && scope != Scope.DURATION;
  }

  /** Returns the names of the instruments to which this setting applies one by one. */
  public List<String> instruments(Dynamics dynamics) {
    List<String> names = dynamics.instruments();
    return IntStream.range(0, isByInstrument() ? names.size() : 0)
        .filter(i -> scope != (dynamics.underlying(i) == i ? Scope.DERIVATIVE : Scope.UNDERLYING))
        .mapToObj(names::get)
        .toList();
  }
}
