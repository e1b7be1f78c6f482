package io.troymm.carry.screening;

import io.troymm.carry.screening.CarryDrift.Rate;

/**
 * A step that {@linkplain HoldTest holds}.
 *
 * @param usualBefore the level that the month before it led up to, whatever blow-out it is in
 * @param drift the drift of carry around it
 * @param isClear whether it is far beyond what the basis does by itself over a break or a day
 */
record LastingStep(Step step, double usualBefore, Rate drift, boolean isClear) {
  int row() {
    return step.row();
  }

  double size() {
    return step.size();
  }
}
