package io.troymm.solver.grid;

import io.troymm.api.State;

/**
 * How far a policy's offsets are from the optimal ones, over every quote of the ladder and the
 * states that the optimal dealer {@linkplain Validation#visitedStates visits}.
 *
 * @param mean the mean absolute difference, in bp
 * @param max the largest absolute difference, in bp
 * @param worstState the state in which the difference is largest
 * @param worstFlow the index of the flow on which it is
 */
public record QuoteErrors(double mean, double max, State worstState, int worstFlow) {}
