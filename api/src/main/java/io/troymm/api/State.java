package io.troymm.api;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The time, positions and factors on which a policy acts. Immutable; every entry is finite. */
public final class State {
  private final Layout layout;
  private final double time;
  private final double[] vector;

  private State(Layout layout, double time, double[] vector) {
    this.layout = layout;
    this.time = Checks.nonNegative("time", time);
    this.vector = vector;
  }

  /** Returns the state at a time in days, with the positions and factors of a state vector. */
  public static State of(Layout layout, double time, double... vector) {
    if (vector.length != layout.dimension()) {
      throw new InvalidInputException(
          "state", "has " + vector.length + " entries; the model needs " + layout.dimension());
    }
    double[] copy = vector.clone();
    for (double entry : copy) {
      Checks.finite("state", entry);
    }
    return new State(layout, time, copy);
  }

  /** Returns the names of this state's entries. */
  public Layout layout() {
    return layout;
  }

  /** Returns the time since the start of the horizon, in days. */
  public double time() {
    return time;
  }

  /** Returns a position, positive when long, in the instrument's unit. */
  public double position(String instrument) {
    return vector[layout.positionIndex(instrument)];
  }

  /** Returns a factor, in bp. */
  public double factor(String factor) {
    return vector[layout.factorIndex(factor)];
  }

  /** Returns this state at another time, in days. */
  public State withTime(double days) {
    return new State(layout, days, vector);
  }

  /** Returns this state with another position in one instrument. */
  public State withPosition(String instrument, double quantity) {
    return with(layout.positionIndex(instrument), Checks.finite(instrument, quantity));
  }

  /** Returns this state with another value of one factor, in bp. */
  public State withFactor(String factor, double value) {
    return with(layout.factorIndex(factor), Checks.finite(factor, value));
  }

  /** Returns a new array of the positions, then the factors. */
  public double[] toVector() {
    return vector.clone();
  }

  private State with(int index, double value) {
    double[] changed = vector.clone();
    changed[index] = value;
    return new State(layout, time, changed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State that
        && layout.equals(that.layout)
        && Double.compare(time, that.time) == 0
        && Arrays.equals(vector, that.vector);
  }

  @Override
  public int hashCode() {
    return Objects.hash(layout, time, Arrays.hashCode(vector));
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "State[", "]").add("time=" + Days.format(time));
    layout.instruments().forEach(name -> text.add(name + "=" + position(name)));
    layout.factors().forEach(name -> text.add(name + "=" + factor(name)));
    return text.toString();
  }
}
