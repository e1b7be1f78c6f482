package io.troymm.carry.screening;

import java.util.BitSet;
import java.util.List;

/**
 * The rows at which a feed switches between an old contract and a new one. They alternate, from old
 * to new first. One switch is a clean roll, and an even number end on the old contract.
 */
record Flicker(List<Integer> switches) {
  /** A feed has settled on a contract once it has not switched for this long. */
  static final double QUIET_DAYS = 3;

  int first() {
    return switches.get(0);
  }

  int last() {
    return switches.get(switches.size() - 1);
  }

  boolean endsOnNewContract() {
    return switches.size() % 2 == 1;
  }

  /** Returns the switch to the new contract that leaves the fewest rows on the wrong side. */
  int bestRow() {
    int best = 0;
    int change = 0;
    int least = 0;
    for (int i = 2; i < switches.size(); i += 2) {
      int newRows = switches.get(i - 1) - switches.get(i - 2);
      int oldRows = switches.get(i) - switches.get(i - 1);
      change += newRows - oldRows;
      if (change < least) {
        least = change;
        best = i;
      }
    }
    return switches.get(best);
  }

  /** Returns the rows of the new contract before a row, and those of the old one from it on. */
  BitSet wrongRows(int roll) {
    BitSet wrong = new BitSet();
    for (int i = 1; i < switches.size(); i++) {
      int from = switches.get(i - 1);
      int to = switches.get(i);
      int split = Math.max(from, Math.min(to, roll));
      if (i % 2 == 1) {
        wrong.set(from, split);
      } else {
        wrong.set(split, to);
      }
    }
    return wrong;
  }
}
