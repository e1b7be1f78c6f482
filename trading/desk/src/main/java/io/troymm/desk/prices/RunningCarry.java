package io.troymm.desk.prices;

import io.troymm.carry.CarryTracker;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.Model;

/** The carry of one basis: estimated from confirmed readings that are in band, or as given. */
final class RunningCarry {
  /** Carry moves by about a bp a day, so the tracker need not see every tick. */
  private static final long SAMPLE_NANOS = 10_000_000_000L;

  /** Two prices that are at most this far apart in time make a clean reading. */
  private static final long SYNCHRONOUS_NANOS = 1_000_000_000L;

  /** In bp. */
  double value;

  private final int factor;
  private Model model;
  private CarryTracker tracker;
  private boolean isTracked;
  private long longestWait;

  /** When the tracker last had a reading, or NEVER if it has yet to start; and its carry then. */
  private long sampleTime = Clock.NEVER;

  private double sampled;

  /** Whether the tracker is to start from {@link #value}, and not from its first reading. */
  private boolean isGiven;

  RunningCarry(Model model, int factor) {
    this.model = model;
    this.factor = factor;
    tracker = new CarryTracker(model, factor);
    value = model.basisTerms(model.dynamics().factors().get(factor)).carry();
  }

  void configure(Model next, Limits limits) {
    if (!next.equals(model)) {
      double[] state = tracker.save();
      model = next;
      tracker = new CarryTracker(model, factor);
      tracker.restore(state);
    }
    isTracked = limits.tracksCarry();
    longestWait = SAMPLE_NANOS + 2 * limits.nanos(DeskSetting.MAX_PRICE_AGE);
  }

  /** Brings the carry up to the time of a confirmed gap, without learning from it. */
  void advance(long now, double gap) {
    if (!isTracked) {
      sampleTime = Clock.NEVER;
      isGiven = true;
    } else if (sampleTime == Clock.NEVER) {
      start(now, gap);
    } else if (now < sampleTime) {
      value = sampled;
      isGiven = true;
      start(now, gap);
    } else if (now - sampleTime >= SAMPLE_NANOS) {
      value = tracker.carry(now);
    }
  }

  /** Learns from a gap that is in band, if a sample is due. */
  void learn(long now, double gap, long lag) {
    if (isTracked && now - sampleTime >= (lag <= SYNCHRONOUS_NANOS ? SAMPLE_NANOS : longestWait)) {
      observe(now, gap);
    }
  }

  /** Takes a new contract's first gap, which is some bp from the old one's last. */
  void roll(long now, double gap, double jump) {
    if (isTracked && sampleTime != Clock.NEVER && now >= sampleTime) {
      tracker.roll();
      observe(now, gap);
    } else {
      shift(jump);
    }
  }

  /** Starts afresh, as a dislocation that the tracker remembers may be what is being corrected. */
  void set(double carry) {
    sampleTime = Clock.NEVER;
    value = carry;
    isGiven = true;
  }

  void shift(double bp) {
    if (sampleTime != Clock.NEVER) {
      tracker.shift(bp);
    }
    value += bp;
    sampled += bp;
  }

  void exchange(StateCodec codec) {
    value = codec.number(value);
    sampleTime = codec.number(sampleTime);
    sampled = codec.number(sampled);
    isGiven = codec.flag(isGiven);
    double[] state = tracker.save();
    codec.numbers(state);
    if (codec.isReading()) {
      tracker.restore(state);
    }
  }

  private void start(long now, double gap) {
    double given = value;
    tracker = new CarryTracker(model, factor);
    observe(now, gap);
    if (isGiven) {
      shift(given - value);
      value = given;
    }
  }

  private void observe(long now, double gap) {
    tracker.observe(now, gap);
    sampleTime = now;
    value = tracker.carry(now);
    sampled = value;
  }
}
