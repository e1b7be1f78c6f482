package io.troymm.analysis;

/**
 * The counts of a finished {@link Sweep}. Immutable.
 *
 * @since 0.2.0
 */
public final class SweepSummary {
  private final int rows;
  private final int failedRows;
  private final int rowsWithWarnings;

  SweepSummary(int rows, int failedRows, int rowsWithWarnings) {
    this.rows = rows;
    this.failedRows = failedRows;
    this.rowsWithWarnings = rowsWithWarnings;
  }

  /** Returns the number of rows in the CSV file: one for each case and solver. */
  public int rows() {
    return rows;
  }

  /** Returns how many of them failed. The column {@code reason} says why. */
  public int failedRows() {
    return failedRows;
  }

  /** Returns how many have a reason for doubt in the column {@code warnings}. */
  public int rowsWithWarnings() {
    return rowsWithWarnings;
  }

  /** Returns a line for people, whose form may change. */
  @Override
  public String toString() {
    return "rows: " + rows + ", failed: " + failedRows + ", with warnings: " + rowsWithWarnings;
  }
}
