package io.troymm.desk.prices;

import io.troymm.dealer.Status;
import io.troymm.desk.book.Positions;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.util.Set;
import java.util.stream.Collectors;

/** The prices of a derivative, which are judged by their ratio to those of the feed below. */
final class DerivativeFeed extends Feed {
  /** A basis that is out of band is back once it is within this share of the band. */
  private static final double BACK_IN_BAND = 0.8;

  final Feed below;
  final int factor;
  final RunningCarry carry;

  /** The factor by which rolls have changed the mark since the positions were last marked. */
  private double rollRatio = 1;

  /** Since then: whether the mark made its standing step, and how much of that proved a roll. */
  private boolean hasStepped;

  private double lateRoll;

  boolean isOutOfBand;

  private final Feed root;
  private Status verdict = Status.UNCONFIRMED_PRICE;

  /** The last confirmed ratio, at which positions are marked, or 0. */
  private double markRatio;

  /** A jump of the gap, in bp, that has not been undone. It may be a roll that was missed. */
  private double standingStep;

  /** Whether a roll has been announced and has had no price; and its spread in bp, or NaN. */
  private boolean awaitsRoll;

  private double givenSpread;

  /** Whether the host has given the new contract's carry since then. */
  private boolean hasNewCarry;

  /** Whether clients trade this instrument, and not its underlying. */
  private boolean mayLead;

  /** The variance, in bp², that the last confirmed ratio owes to the two prices' different ages. */
  private double lagVariance;

  /** The price below, and its count of changes, when this one last changed. */
  private double belowAtChange;

  private long belowChanges;

  private double noiseVariance;
  private double tickVariance;
  private double longRunMean;
  private double band;

  DerivativeFeed(Model model, Basis basis, Feed below) {
    super(basis.derivative());
    this.below = below;
    factor = basis.factor();
    carry = new RunningCarry(model, factor);
    root = below instanceof DerivativeFeed next ? next.root : below;
  }

  @Override
  void configure(Model model, Limits limits) {
    super.configure(model, limits);
    Dynamics dynamics = model.dynamics();
    int index = model.instrumentCount() + factor;
    double variance = dynamics.covariance(index, index);
    filter.configure(
        variance,
        variance + dynamics.covariance(root.instrument, root.instrument) / 100,
        twoTicks(model, instrument) + twoTicks(model, below.instrument),
        limits);
    double noise = model.basisTerms(dynamics.factors().get(factor)).observationNoise();
    noiseVariance = 2 * noise * noise;
    double ticks = Math.hypot(twoTicks(model, instrument), twoTicks(model, below.instrument)) / 2;
    tickVariance = ticks * ticks / 12;
    longRunMean = dynamics.longRunMean(factor);
    band = limits.get(DeskSetting.BASIS_BAND, instrument);
    carry.configure(model, limits);
    mayLead =
        model.flows().stream()
            .map(Flow::instrument)
            .filter(quoted -> dynamics.underlying(quoted) == root.instrument)
            .collect(Collectors.toSet())
            .equals(Set.of(instrument));
  }

  @Override
  Status read(double mid) {
    if (take(mid)) {
      belowChanges = below.changes;
      belowAtChange = below.mark();
    }
    return Status.OK;
  }

  @Override
  void judge(long now) {
    isNew |= below.isNew;
    Status next = ownStatus(now);
    if (next == Status.OK && below instanceof UnderlyingFeed silent && canLead(silent)) {
      setStatus(silent.imply(time, price / markRatio, isNew));
      return;
    }
    next = next == Status.OK ? below.status : next;
    if (next == Status.OK && isFrozen(now)) {
      next = Status.STALE_PRICE;
    } else if (next == Status.OK) {
      next = isNew ? readRatio(now) : verdict;
      if (verdict != next) {
        verdict = next;
      }
    }
    setStatus(next);
  }

  @Override
  double mark() {
    return below.mark() * markRatio;
  }

  @Override
  void mark(Positions positions) {
    positions.mark(instrument, mark(), rollRatio);
    if (hasStepped) {
      positions.noteStep(instrument);
    }
    positions.undoStep(instrument, lateRoll);
    rollRatio = 1;
    hasStepped = false;
    lateRoll = 0;
  }

  /** Returns the variance, in bp², that the ratio owes to ticks and to the two prices' ages. */
  double readingVariance() {
    long lag = Math.max(0, Math.max(below.changeTime - changeTime, time - below.time));
    return tickVariance + root.filter.variance() * lag * Clock.DAYS_PER_NANO;
  }

  /** Takes the next prices for those of a new contract, some bp higher; NaN if that is unknown. */
  void roll(double spread) {
    filter.release();
    fault = Status.NO_PRICE;
    isNew = true;
    givenSpread = (awaitsRoll ? givenSpread : 0) + spread;
    awaitsRoll = true;
    hasNewCarry = false;
  }

  /** Sets the carry, in bp, of the contract whose prices come next. */
  void setCarry(double value) {
    carry.set(value);
    hasNewCarry = true;
    isNew = true;
  }

  /** Returns whether the price has moved from an earlier one by more than a basis does at once. */
  boolean hasLeft(double earlier) {
    return !filter.isOrdinary(JumpFilter.bp(earlier, price), 0, leastVariance());
  }

  @Override
  void exchange(StateCodec codec) {
    super.exchange(codec);
    carry.exchange(codec);
    isOutOfBand = codec.flag(isOutOfBand);
    verdict = codec.constant(verdict);
    markRatio = codec.number(markRatio);
    standingStep = codec.number(standingStep);
    awaitsRoll = codec.flag(awaitsRoll);
    givenSpread = codec.number(givenSpread);
    hasNewCarry = codec.flag(hasNewCarry);
    lagVariance = codec.number(lagVariance);
    belowAtChange = codec.number(belowAtChange);
    belowChanges = codec.number(belowChanges);
  }

  private boolean canLead(UnderlyingFeed underlying) {
    return mayLead && underlying.isSilent() && markRatio > 0 && !awaitsRoll && !isOutOfBand;
  }

  /** A feed that repeats one price while the market ticks away is as dead as a silent one. */
  private boolean isFrozen(long now) {
    if (belowAtChange == 0) {
      belowAtChange = below.price;
    }
    return now - changeTime > maxAge
        && below.changes - belowChanges > LIVELY
        && !filter.isOrdinary(JumpFilter.bp(belowAtChange, below.price), 0, leastVariance());
  }

  /** Returns the variance of a reading's error, in bp², if the two prices are a second apart. */
  private double leastVariance() {
    return noiseVariance + root.filter.variance() * JumpFilter.SECOND;
  }

  private Status readRatio(long now) {
    double ratio = price / below.price;
    long lag = Math.abs(time - below.time);
    double lagged = root.filter.variance() * lag * Clock.DAYS_PER_NANO;
    double other = leastVariance() + lagged + lagVariance;
    double step = markRatio > 0 ? (ratio - markRatio) * 1e4 : 0;
    if (!filter.pass(now, ratio, other)) {
      boolean wasAnchored = filter.isAnchored();
      if (isAbsurd(ratio / (1 + carry.value * 1e-4))) {
        return Status.BAD_PRICE;
      }
      if (!filter.hold(now, ratio, other, time, patience)) {
        return Status.UNCONFIRMED_PRICE;
      }
      if (wasAnchored && Math.abs(step) > Math.abs(standingStep) / 2) {
        standingStep = step;
        hasStepped = true;
      }
    }
    lagVariance = lagged;
    double gap = (ratio - 1) * 1e4;
    if (awaitsRoll) {
      takeRoll(now, gap, step, other);
    }
    markRatio = ratio;
    carry.advance(now, gap);
    double distance = gap - carry.value - longRunMean;
    if (Math.abs(distance - standingStep) >= Math.abs(distance)) {
      standingStep = 0;
    }
    isOutOfBand = Math.abs(distance) > (isOutOfBand ? BACK_IN_BAND * band : band);
    if (isOutOfBand) {
      return Status.BASIS_OUT_OF_BAND;
    }
    carry.learn(now, gap, lag);
    return Status.OK;
  }

  /** Sizes a roll by the step that follows its announcement, or if none does by one before it. */
  private void takeRoll(long now, double gap, double step, double otherVariance) {
    boolean isLate = standingStep != 0 && filter.isOrdinary(step, Long.MAX_VALUE, otherVariance);
    boolean isGiven = !Double.isNaN(givenSpread);
    double spread = isGiven ? givenSpread : isLate ? standingStep : step;
    if (hasNewCarry || isGiven || isLate || isOutOfBand) {
      carry.shift(hasNewCarry ? 0 : spread);
    } else {
      carry.roll(now, gap, spread);
    }
    if (isLate) {
      lateRoll += below.mark() * spread * 1e-4;
      standingStep = 0;
    } else if (markRatio > 0) {
      scale(1 + spread * 1e-4 / markRatio);
    }
    awaitsRoll = false;
  }

  private void scale(double by) {
    rollRatio *= by;
    above.forEach(derivative -> derivative.scale(by));
  }
}
