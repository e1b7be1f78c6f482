package io.troymm.marketdata;

import io.troymm.marketdata.table.MessageText;

/**
 * Rows that were left out for one reason.
 *
 * @param reason why, in a few words
 * @param rows how many
 * @param first where the first of them is and what it holds; empty if that says nothing
 */
public record Dropped(String reason, long rows, String first) {
  /** Returns one line for people. */
  public String summary() {
    return "dropped "
        + MessageText.count(rows, "row")
        + ": "
        + reason
        + (first.isEmpty() ? "" : " (first at " + first + ")");
  }
}
