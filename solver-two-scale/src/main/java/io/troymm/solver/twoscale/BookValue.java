package io.troymm.solver.twoscale;

import io.troymm.solver.ValueFunction;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The θ of a whole model: the values of its underlyings, and what joins them if there are several.
 * Immutable.
 */
final class BookValue implements ValueFunction {
  /** What joins the underlyings: the quadratic part of θ, and the kinks in the rest. */
  record Joints(CrossTerms quadratic, KinkCoupling kinks) {}

  private final Underlying[] underlyings;
  private final @Nullable Joints joints;

  /** For each instrument, the index of its underlying. */
  private final int[] holders;

  BookValue(List<Underlying> underlyings, Optional<Joints> joints) {
    this.underlyings = underlyings.toArray(new Underlying[0]);
    this.joints = joints.orElse(null);
    holders = new int[underlyings.stream().mapToInt(Underlying::instrumentCount).sum()];
    for (int k = 0; k < this.underlyings.length; k++) {
      for (int own = 0; own < this.underlyings[k].instrumentCount(); own++) {
        holders[this.underlyings[k].entries[own]] = k;
      }
    }
  }

  List<Underlying> underlyings() {
    return List.of(underlyings);
  }

  /** Returns the {@link KinkCoupling#sharpness} of an underlying, or 0 if it stands alone. */
  double sharpness(int underlying) {
    return joints == null ? 0 : joints.kinks().sharpness(underlying);
  }

  /** Returns whether the underlyings' kinks are tied less closely than their risks are. */
  boolean isWeakened() {
    return joints != null && joints.kinks().isWeakened;
  }

  /** Returns the index of the underlying that holds an instrument. */
  int holderOf(int instrument) {
    return holders[instrument];
  }

  /** Returns where a state lies for each underlying, which holds until this thread's next call. */
  Location[] locate(double time, double[] state) {
    Location[] at = Location.ofThread(underlyings.length);
    for (int k = 0; k < underlyings.length; k++) {
      at[k].moveTo(underlyings[k], time, state);
    }
    if (joints != null) {
      joints.quadratic().addTo(time, state, at);
      joints.kinks().addTo(at);
    }
    return at;
  }

  @Override
  public double value(double time, double[] state) {
    Location[] at = locate(time, state);
    double sum = 0;
    for (int k = 0; k < underlyings.length; k++) {
      TwoScaleValue own = underlyings[k].theta;
      at[k].state[own.main] += at[k].shift;
      sum += own.value(time, at[k].state);
    }
    return joints == null
        ? sum
        : sum + joints.quadratic().value(time, state) + joints.kinks().value(at);
  }

  @Override
  public double slope(double time, double[] state, int instrument) {
    int k = holders[instrument];
    return underlyings[k].slope(locate(time, state)[k], instrument);
  }

  @Override
  public double change(double time, double[] state, int instrument, double quantity) {
    int k = holders[instrument];
    return underlyings[k].change(locate(time, state)[k], instrument, quantity);
  }
}
