package io.troymm.simulation;

import io.troymm.solver.Model;
import java.util.Arrays;

/**
 * The account of one path, which a {@link PathSource} fills in. It belongs to one thread.
 *
 * <p>P&amp;L is in bp times the model's unit. Volumes are in the model's unit: each quantity counts
 * at its instrument's {@linkplain Model#weight weight}.
 */
public final class PathOutcome {
  // The parts come first, and the hedge volumes last.
  static final int PNL = Part.values().length;
  static final int VARIANCE = PNL + 1;
  static final int VOLUME = PNL + 2;
  static final int CLIENT_VOLUME = PNL + 3;
  static final int PAST_LIMIT = PNL + 4;
  static final int PAST_CEILING = PNL + 5;
  static final int HELD_BACK = PNL + 6;
  static final int RUNNING_PENALTY = PNL + 7;
  static final int HEDGE_VOLUME = PNL + 8;

  final double[] columns;
  private final Model model;
  private boolean scored;
  private double score;

  PathOutcome(Model model) {
    this.columns = new double[HEDGE_VOLUME + model.instrumentCount()];
    this.model = model;
  }

  @SuppressWarnings("EnumOrdinal") // The columns never leave memory.
  static int column(Part part) {
    return part.ordinal();
  }

  /** Adds a gain, or a loss if it is negative. */
  public void add(Part part, double pnl) {
    columns[column(part)] += pnl;
    columns[PNL] += pnl;
  }

  /** Adds a quantity, not negative, that was bought from or sold to clients. */
  public void addClientVolume(double volume) {
    columns[CLIENT_VOLUME] += volume;
    columns[VOLUME] += volume;
  }

  /** Adds a quantity, not negative, of an instrument that was bought or sold in the market. */
  public void addHedgeVolume(int instrument, double volume) {
    columns[HEDGE_VOLUME + instrument] += volume;
    columns[VOLUME] += volume;
  }

  /**
   * Adds the integral of {@link Model#runningPenalty} over some time. It is no part of the P&amp;L,
   * and counts only if the model's objective is a running penalty.
   *
   * @since 0.2.0
   */
  public void addRunningPenalty(double penalty) {
    columns[RUNNING_PENALTY] += penalty;
  }

  /** Adds the integral of (Wq)ᵀΣ_PP(Wq) over some time, for which no price noise was drawn. */
  void addExposure(double variance) {
    addVariance(variance);
    addRunningPenalty(model.riskAversion() / 2 * variance);
  }

  /** Adds the variance of Gaussian noise in {@link Part#SPOT} that was integrated, not drawn. */
  void addVariance(double variance) {
    columns[VARIANCE] += variance;
  }

  /**
   * Returns s, such that the mean of exp(−γs) over paths is that of exp(−γ P&amp;L). Under a
   * running penalty, the mean of s is the objective.
   */
  double score() {
    if (scored) {
      return score;
    }
    return switch (model.objective()) {
      case EXPONENTIAL_UTILITY -> columns[PNL] - model.riskAversion() / 2 * columns[VARIANCE];
      case RUNNING_PENALTY -> columns[PNL] - columns[RUNNING_PENALTY];
    };
  }

  /** Replaces the score by one with the same meaning and less noise. */
  void score(double value) {
    score = value;
    scored = true;
  }

  void clear() {
    Arrays.fill(columns, 0);
    scored = false;
  }
}
