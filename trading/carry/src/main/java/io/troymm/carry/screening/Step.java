package io.troymm.carry.screening;

/**
 * An abrupt move of the gap to another level, which may be a roll.
 *
 * @param row the first row at the new level
 * @param size the new level less the old one
 * @param flicker the switches between the two levels; there is one if the step is clean
 */
record Step(int row, double size, Flicker flicker) {}
