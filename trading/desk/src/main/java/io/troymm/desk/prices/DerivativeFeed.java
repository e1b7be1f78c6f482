package io.troymm.desk.prices;

import io.troymm.dealer.Status;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.Model;

/** The prices of a derivative, which are judged by their ratio to those of the feed below. */
final class DerivativeFeed extends Feed {
  /** A basis that is out of band is back once it is within this share of the band. */
  private static final double BACK_IN_BAND = 0.8;

  final Feed below;
  final int factor;
  final RunningCarry carry;

  /** The factor by which rolls have changed the mark since the P&amp;L last took them out. */
  double rollRatio = 1;

  boolean isOutOfBand;

  private final Feed root;
  private Status verdict = Status.UNCONFIRMED_PRICE;

  /** The ratio at which positions are marked, and the last one that was in band. */
  private double markRatio;

  private double trustedRatio;
  private boolean awaitsRoll;

  /** The variance, in bp², that the last confirmed ratio owes to the two prices' different ages. */
  private double lagVariance;

  /** When the price last changed, and the price below at that time. */
  private long changeTime;

  private double belowAtChange;

  private double noiseVariance;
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
    longRunMean = dynamics.longRunMean(factor);
    band = limits.get(DeskSetting.BASIS_BAND, instrument);
    carry.configure(model, limits);
  }

  @Override
  Status read(double mid) {
    if (mid != price) {
      changeTime = time;
      belowAtChange = below.mark();
    }
    price = mid;
    return Status.OK;
  }

  @Override
  void judge(long now) {
    isNew |= below.isNew;
    Status next = ownStatus(now);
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

  /** Takes the next prices for those of a new contract, some bp higher; NaN if that is unknown. */
  void roll(double spread) {
    filter.release();
    fault = Status.NO_PRICE;
    isNew = true;
    if (Double.isNaN(spread)) {
      awaitsRoll = true;
    } else {
      carry.shift(spread);
      rebase(trustedRatio + spread * 1e-4);
    }
  }

  @Override
  void interrupt(long now) {
    super.interrupt(now);
    changeTime = Math.min(changeTime, now);
  }

  @Override
  void exchange(StateCodec codec) {
    super.exchange(codec);
    carry.exchange(codec);
    rollRatio = codec.number(rollRatio);
    isOutOfBand = codec.flag(isOutOfBand);
    verdict = codec.constant(verdict);
    markRatio = codec.number(markRatio);
    trustedRatio = codec.number(trustedRatio);
    awaitsRoll = codec.flag(awaitsRoll);
    lagVariance = codec.number(lagVariance);
    changeTime = codec.number(changeTime);
    belowAtChange = codec.number(belowAtChange);
  }

  /** A feed that repeats one price while the market moves away is as dead as a silent one. */
  private boolean isFrozen(long now) {
    if (belowAtChange == 0) {
      belowAtChange = below.price;
    }
    return now - changeTime > maxAge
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
    if (!filter.pass(now, ratio, other)) {
      if (isAbsurd(ratio / (1 + carry.value * 1e-4))) {
        return Status.BAD_PRICE;
      }
      if (!filter.hold(now, ratio, other, time, patience)) {
        return Status.UNCONFIRMED_PRICE;
      }
    }
    lagVariance = lagged;
    double gap = (ratio - 1) * 1e4;
    if (awaitsRoll) {
      awaitsRoll = false;
      carry.roll(now, gap, trustedRatio == 0 ? 0 : (ratio - trustedRatio) * 1e4);
      rebase(ratio);
    }
    markRatio = ratio;
    carry.advance(now, gap);
    double distance = Math.abs(gap - carry.value - longRunMean);
    isOutOfBand = distance > (isOutOfBand ? BACK_IN_BAND * band : band);
    if (isOutOfBand) {
      return Status.BASIS_OUT_OF_BAND;
    }
    trustedRatio = ratio;
    carry.learn(now, gap, lag);
    return Status.OK;
  }

  /** Moves the mark to the new contract, and keeps the difference out of the P&amp;L. */
  private void rebase(double ratio) {
    if (trustedRatio > 0) {
      scale(ratio / trustedRatio);
      trustedRatio = ratio;
      markRatio = ratio;
    }
  }

  private void scale(double by) {
    rollRatio *= by;
    above.forEach(derivative -> derivative.scale(by));
  }
}
