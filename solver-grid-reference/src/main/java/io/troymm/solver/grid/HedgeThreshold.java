package io.troymm.solver.grid;

import java.util.OptionalDouble;

/**
 * Where a policy starts to trade one hedge, at time 0, as one position moves away from a flat book.
 * A threshold is empty if there is none within the grid's range.
 *
 * @param instrument the instrument that is traded in the market
 * @param position the instrument whose position moves: the one that clients trade most
 * @param buyBelow the position below which the policy buys
 * @param sellAbove the position above which it sells
 */
public record HedgeThreshold(
    String instrument, String position, OptionalDouble buyBelow, OptionalDouble sellAbove) {}
