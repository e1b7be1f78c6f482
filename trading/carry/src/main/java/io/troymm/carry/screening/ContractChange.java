package io.troymm.carry.screening;

import io.troymm.carry.events.RollSource;
import java.util.BitSet;

/**
 * A roll whose place is settled.
 *
 * @param row the first row that is taken from the new contract
 * @param flickerRows the rows around it that show the other contract
 */
record ContractChange(int row, RollSource source, BitSet flickerRows) {
  static ContractChange of(int row, RollSource source, Flicker flicker) {
    return new ContractChange(row, source, flicker.wrongRows(row));
  }
}
