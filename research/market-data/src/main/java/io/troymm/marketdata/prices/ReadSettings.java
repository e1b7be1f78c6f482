package io.troymm.marketdata.prices;

import io.troymm.marketdata.BarStamp;
import io.troymm.marketdata.DateOrder;
import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.ReadOptions;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values inside a {@link ReadOptions}, which does not show them to its users. Each is described
 * at its setter in {@link ReadOptions.Builder}, and is null if it is left to detection.
 */
public record ReadSettings(
    @Nullable ZoneId zone,
    @Nullable BarStamp barStamp,
    @Nullable Duration barLength,
    @Nullable String column,
    @Nullable String timeColumn,
    @Nullable String symbol,
    @Nullable DateOrder dateOrder,
    @Nullable DecimalMark decimalMark,
    @Nullable Duration staleness) {

  /** Whether two columns of one file, read with these settings and the others, share their rows. */
  public boolean sharesRowsWith(ReadSettings other) {
    return rowChoices().equals(other.rowChoices());
  }

  private List<@Nullable Object> rowChoices() {
    return Arrays.asList(
        zone, barStamp, barLength, timeColumn, symbol, dateOrder, decimalMark, staleness);
  }
}
