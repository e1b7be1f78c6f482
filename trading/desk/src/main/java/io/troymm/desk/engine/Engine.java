package io.troymm.desk.engine;

import io.troymm.api.InvalidInputException;
import io.troymm.dealer.Dealer;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.SavedState;
import io.troymm.dealer.Status;
import io.troymm.desk.DeskMode;
import io.troymm.desk.DeskReport;
import io.troymm.desk.OpenOrder;
import io.troymm.desk.ResumePoint;
import io.troymm.desk.Strategy;
import io.troymm.desk.book.Fill;
import io.troymm.desk.book.FillMemory;
import io.troymm.desk.book.OpenOrders;
import io.troymm.desk.book.Positions;
import io.troymm.desk.conditions.ConditionWatch;
import io.troymm.desk.conditions.Conditions;
import io.troymm.desk.conditions.Repertoire;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import io.troymm.desk.prices.Clock;
import io.troymm.desk.prices.Market;
import io.troymm.desk.risk.Exposures;
import io.troymm.desk.risk.RiskControl;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.Model;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins the guarded market, the book and the limits to a dealer. */
public final class Engine {
  /** No carry or roll is as large as the price itself. */
  private static final double LARGEST_BP = 1e4;

  final Clock clock = new Clock();
  final Market market;
  final Positions positions;
  final OpenOrders orders;
  final Exposures exposures;
  final RiskControl risk;

  private final ConditionWatch watch;
  private final FillMemory fills = new FillMemory();
  private final StatusLog log;
  private final Dealer dealer;
  private final int instruments;

  private Strategy strategy;
  private Repertoire repertoire;

  /** What the policy in force was solved for. */
  private Conditions conditions;

  private @Nullable RuntimeException solveFailure;
  private Limits limits;
  private long version;
  private long maxAge;
  private long timeout;

  private DeskMode mode = DeskMode.TRADING;
  private String reason = "";
  private long horizonEnd = Long.MAX_VALUE;
  private String lastClientFill = "";
  private String lastHedgeFill = "";

  /** Creates an engine that is flat, with the model's limits. */
  public Engine(Strategy strategy) {
    this(strategy, 0);
    configure(strategy, limits);
  }

  private Engine(Strategy strategy, long version) {
    Model model = strategy.model();
    this.strategy = strategy;
    this.version = version;
    limits = Limits.of(model);
    instruments = model.instrumentCount();
    market = new Market(model);
    positions = new Positions(instruments);
    orders = new OpenOrders(instruments);
    exposures = new Exposures(model, positions, orders);
    risk = new RiskControl(strategy, clock, market, orders, exposures);
    dealer = Dealer.supervised(model, strategy.policy(), version, risk);
    log = new StatusLog(model);
    watch = new ConditionWatch(model);
    repertoire = Repertoire.of(strategy);
    conditions = repertoire.own().conditions();
  }

  /** Reads what {@link #write} wrote, and runs it with a strategy for the same instruments. */
  static Engine read(StateCodec codec, Strategy strategy) {
    Engine engine = new Engine(strategy, codec.number(0L));
    engine.dealer.restore(SavedState.parse(codec.text("")));
    engine.configure(strategy, Limits.read(codec));
    engine.exchange(codec);
    engine.dealer.setHorizonEnd(engine.horizonEnd);
    engine.exposures.setReducing(engine.mode == DeskMode.REDUCE_ONLY);
    return engine;
  }

  /** Writes everything on which later decisions depend, but for the strategy. */
  void write(StateCodec codec) {
    codec.number(version);
    codec.text(dealer.save().toText());
    limits.write(codec);
    exchange(codec);
  }

  private void exchange(StateCodec codec) {
    mode = codec.constant(mode);
    reason = codec.text(reason);
    horizonEnd = codec.number(horizonEnd);
    lastClientFill = codec.text(lastClientFill);
    lastHedgeFill = codec.text(lastHedgeFill);
    clock.exchange(codec);
    market.exchange(codec);
    positions.exchange(codec);
    orders.exchange(codec);
    risk.exchange(codec);
    fills.exchange(codec);
    watch.exchange(codec);
    conditions = conditions.exchange(codec);
  }

  /** Takes a bid and an ask. */
  public void onPrice(long time, int instrument, double bid, double ask) {
    Objects.checkIndex(instrument, instruments);
    if (advance(time)) {
      market.onPrice(time, instrument, bid, ask);
    } else {
      market.onMistimedPrice(instrument);
    }
  }

  /** Makes a ladder. */
  public void quote(long time, Ladder ladder) {
    if (ladder.size() != strategy.model().layout().rungs().size()) {
      throw foreignBuffer();
    }
    beginDecision(time, false);
    dealer.quote(clock.now(), ladder);
    log.onLadder(clock.now(), ladder, market, dealer);
  }

  /** Makes and opens hedge orders. */
  public void hedge(long time, HedgeOrders hedges) {
    if (hedges.size() != instruments) {
      throw foreignBuffer();
    }
    beginDecision(time, true);
    dealer.hedge(clock.now(), hedges);
    log.onOrders(clock.now(), hedges, market, dealer);
  }

  /** Does the part of a decision that does not depend on the policy. */
  void beginDecision(long time, boolean isHedging) {
    boolean isOnTime = advance(time) || rewind(time);
    judge();
    long sentBefore = clock.now() - timeout;
    for (int k = orders.timeOutNext(sentBefore); k >= 0; k = orders.timeOutNext(sentBefore)) {
      log.onOrder(clock.now(), orders.instrument(k), orders.id(k), "has timed out");
      exposures.update();
    }
    risk.expect(
        isHedging,
        mode == DeskMode.HALTED
            ? Status.HALTED
            : !isOnTime
                ? Status.TIME_REVERSED
                : mode == DeskMode.REDUCE_ONLY ? Status.REDUCE_ONLY : Status.OK);
  }

  /** Books a fill unless it is a repeat, and returns whether it was new. */
  public boolean book(Fill fill) {
    Objects.checkIndex(fill.instrument, instruments);
    fill.check();
    if (!fills.add(fill)) {
      return false;
    }
    positions.trade(fill.instrument, fill.quantity, fill.price);
    if (!fill.isHedge) {
      lastClientFill = fill.id;
    } else {
      lastHedgeFill = fill.id;
      if (!orders.fill(fill.orderId, fill.instrument, fill.quantity)) {
        log.onOrder(clock.now(), fill.instrument, fill.orderId, "was filled beyond what was open");
      }
    }
    exposures.update();
    return true;
  }

  /** Ends an order, and returns whether it was open. */
  public boolean endOrder(long id) {
    boolean wasOpen = orders.end(clock.now(), id);
    exposures.update();
    return wasOpen;
  }

  /** Carries out a command. */
  public void apply(Command command, int instrument, double value) {
    Dynamics dynamics = strategy.model().dynamics();
    String name = dynamics.instruments().get(instrument);
    if (command == Command.VOLATILITY) {
      watch.give(instrument, value);
      return;
    } else if (command == Command.FLOW) {
      watch.scaleFlow(value);
      return;
    } else if (command == Command.POSITION) {
      Fill.checkSize("position", value);
    } else if (dynamics.underlying(instrument) == instrument) {
      throw new InvalidInputException(name + " is no derivative, so it has no carry and no roll");
    } else if (Math.abs(value) >= LARGEST_BP) {
      throw new InvalidInputException(name, "cannot have a carry or a roll of " + value + " bp");
    }
    judge();
    if (command == Command.POSITION) {
      positions.set(instrument, value);
      exposures.update();
      return;
    }
    watch.interrupt(instrument);
    if (command == Command.ROLL) {
      market.roll(instrument, value);
    } else {
      market.setCarry(instrument, value);
    }
  }

  /** Puts a policy in force if one was found, and returns whether the conditions have changed. */
  public boolean follow(Repertoire.Solved solved) {
    if (solved.failure().isPresent() && !solved.failure().get().equals(solveFailure)) {
      solveFailure = solved.failure().get();
      log.onSolveFailure(clock.now(), solveFailure);
    }
    if (solved.policy().isEmpty()) {
      return false;
    }
    boolean isNew = !solved.conditions().equals(conditions);
    conditions = solved.conditions();
    risk.run(solved.policy().get());
    return isNew;
  }

  /** Fixes the end of the policy's horizon. */
  public void setHorizonEnd(long time) {
    horizonEnd = time;
    dealer.setHorizonEnd(time);
  }

  /** Sets the mode, and says why. */
  public void setMode(DeskMode next, String why) {
    if (next == DeskMode.TRADING) {
      judge();
      positions.resetPeak();
      market.releaseRefused();
    }
    mode = next;
    reason = why;
    exposures.setReducing(next == DeskMode.REDUCE_ONLY);
    log.onMode(clock.now(), next, why);
  }

  /** Takes up a strategy and its limits, and returns the policy's version. */
  public long swap(Strategy next, Limits nextLimits) {
    Repertoire nextRepertoire = Repertoire.of(next);
    version = dealer.swap(next.model(), next.policy());
    repertoire = nextRepertoire;
    configure(next, nextLimits);
    log.onStrategy(clock.now(), next);
    return version;
  }

  /** Goes on after the process was down: with new prices, new order ids and no hedge accrued. */
  public void restart(Strategy next) {
    swap(next, Limits.of(next.model()));
    interrupt();
    orders.restart();
  }

  /** Returns where a host is to resume. */
  public ResumePoint resumePoint(long tornBytes) {
    return new ResumePoint(
        Optional.of(clock.now()).filter(Clock::isValid).map(now -> Instant.ofEpochSecond(0, now)),
        Optional.of(lastClientFill).filter(id -> !id.isEmpty()),
        Optional.of(lastHedgeFill).filter(id -> !id.isEmpty()),
        orders.list(),
        tornBytes);
  }

  /** Returns the open orders that have timed out. It allocates nothing if there is none. */
  public List<OpenOrder> timedOutOrders() {
    return orders.size() > 0 && orders.isTimedOut(0)
        ? orders.list().stream().filter(OpenOrder::isTimedOut).toList()
        : List.of();
  }

  /** Returns the present state, for people and metrics. */
  public DeskReport report() {
    return EngineReport.of(this, limits, mode, reason);
  }

  /** Starts to keep changes of status for the log, beginning with a mode that needs attention. */
  public void startLog() {
    log.start();
    log.onStrategy(clock.now(), strategy());
    if (solveFailure != null) {
      log.onSolveFailure(clock.now(), solveFailure);
    }
    if (mode != DeskMode.TRADING) {
      log.onMode(clock.now(), mode, reason);
    }
  }

  /** Returns the changes of status. */
  public StatusLog log() {
    return log;
  }

  /** Returns the strategy in force. */
  public Strategy strategy() {
    return strategy;
  }

  /** Returns the strategy's policies. */
  public Repertoire repertoire() {
    return repertoire;
  }

  /** Returns the forecasts, and the conditions that are wanted. */
  public ConditionWatch conditions() {
    return watch;
  }

  /** Returns a position. */
  public double position(int instrument) {
    return positions.get(instrument);
  }

  /** Returns a buffer for a ladder. */
  public Ladder newLadder() {
    return dealer.newLadder();
  }

  /** Returns a buffer for orders. */
  public HedgeOrders newOrders() {
    return dealer.newOrders();
  }

  DeskMode mode() {
    return mode;
  }

  String reason() {
    return reason;
  }

  Optional<RuntimeException> lastFailure() {
    return dealer.lastFailure().or(() -> Optional.ofNullable(solveFailure));
  }

  Conditions inForce() {
    return conditions;
  }

  private void configure(Strategy next, Limits nextLimits) {
    strategy = next;
    limits = nextLimits;
    maxAge = limits.nanos(DeskSetting.MAX_PRICE_AGE);
    timeout = limits.nanos(DeskSetting.ORDER_TIMEOUT);
    market.configure(next.model(), limits);
    risk.configure(next.model(), limits);
    watch.configure(next.model(), limits);
    follow(repertoire.own());
  }

  /** Closes the present instant if a time is later, and returns whether the time can be right. */
  private boolean advance(long time) {
    if (!Clock.isValid(time)) {
      return false;
    }
    if (time > clock.now() && market.hasNews()) {
      judge();
    }
    return clock.advance(time, maxAge);
  }

  private boolean rewind(long time) {
    if (!Clock.isValid(time) || !clock.rewind(time, limits.nanos(DeskSetting.CONFIRMATION_TIME))) {
      return false;
    }
    interrupt();
    orders.rewind(time);
    risk.rewind();
    return true;
  }

  private void interrupt() {
    market.interrupt(clock.now());
    for (int i = 0; i < instruments; i++) {
      watch.interrupt(i);
    }
    dealer.resetClock(clock.now());
  }

  /** Judges the prices, marks the positions, and applies the limit on losses. */
  private void judge() {
    boolean hasNews = market.hasNews();
    market.judge(clock.now(), dealer);
    if (hasNews) {
      watch.observe(clock.now(), market);
      market.mark(positions);
      boolean isOrdinary = true;
      for (int i = 0; i < instruments; i++) {
        isOrdinary &= !market.isOutOfBand(i);
      }
      // A gain on a basis that is out of band may be a roll that has yet to be announced.
      if (isOrdinary) {
        positions.raisePeak();
      }
    }
    if (mode == DeskMode.TRADING && positions.drawdown() > limits.get(DeskSetting.LOSS_LIMIT)) {
      setMode(
          DeskMode.REDUCE_ONLY,
          String.format(
              Locale.ROOT,
              "the P&L is %,.2f %s below its peak, and desk.loss_limit is %,.2f",
              positions.drawdown(),
              strategy.model().currency(),
              limits.get(DeskSetting.LOSS_LIMIT)));
    }
  }

  private static InvalidInputException foreignBuffer() {
    return new InvalidInputException("the buffer was made by a desk with another layout");
  }
}
