package io.troymm.desk.book;

import io.troymm.desk.journal.StateCodec;

/** Positions, and their P&amp;L at the last confirmed prices, in the model's currency. */
public final class Positions {
  private final double[] quantities;

  /** Indexed by instrument; 0 until a price or a fill gives one. */
  private final double[] marks;

  /** What was held when each price last made a step that may prove to be a roll. */
  private final double[] heldAtStep;

  private double pnl;
  private double peak;

  /** Creates flat positions. */
  public Positions(int instruments) {
    quantities = new double[instruments];
    marks = new double[instruments];
    heldAtStep = new double[instruments];
  }

  /** Books a trade. */
  public void trade(int instrument, double quantity, double price) {
    marks[instrument] = marks[instrument] > 0 ? marks[instrument] : price;
    quantities[instrument] += quantity;
    pnl += quantity * (marks[instrument] - price);
  }

  /** Sets a position, at no gain or loss. */
  public void set(int instrument, double quantity) {
    quantities[instrument] = quantity;
  }

  /** Marks a position at a price, if it is above 0, of whose move a factor is due to rolls. */
  public void mark(int instrument, double price, double rollRatio) {
    if (price > 0) {
      if (marks[instrument] > 0) {
        pnl += quantities[instrument] * (price - marks[instrument] * rollRatio);
      }
      marks[instrument] = price;
    }
  }

  /** Notes that a price has made a step that may prove to be a roll. */
  public void noteStep(int instrument) {
    heldAtStep[instrument] = quantities[instrument];
  }

  /** Takes back what some of that step made for the position that was held into it. */
  public void undoStep(int instrument, double rise) {
    pnl -= heldAtStep[instrument] * rise;
  }

  /** Returns a position. */
  public double get(int instrument) {
    return quantities[instrument];
  }

  /** Returns the P&amp;L since the start. */
  public double pnl() {
    return pnl;
  }

  /** Returns how far the P&amp;L is below its peak. */
  public double drawdown() {
    return pnl < peak ? peak - pnl : 0;
  }

  /** Counts the present P&amp;L towards the peak. */
  public void raisePeak() {
    peak = pnl > peak ? pnl : peak;
  }

  /** Measures the drawdown from here. */
  public void resetPeak() {
    peak = pnl;
  }

  /** Writes or reads the state. */
  public void exchange(StateCodec codec) {
    codec.numbers(quantities);
    codec.numbers(marks);
    codec.numbers(heldAtStep);
    pnl = codec.number(pnl);
    peak = codec.number(peak);
  }
}
