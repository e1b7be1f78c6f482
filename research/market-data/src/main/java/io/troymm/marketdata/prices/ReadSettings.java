package io.troymm.marketdata.prices;

import io.troymm.api.plugin.TableFormat;
import io.troymm.marketdata.BarStamp;
import io.troymm.marketdata.DateOrder;
import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.ReadOptions;
import io.troymm.marketdata.table.TableSource;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
    @Nullable Duration staleness,
    @Nullable Double scale,
    @Nullable String part,
    @Nullable String instrument,
    @Nullable List<TableFormat> formats) {

  /** Returns where to find the table, given the option with which a user would pick its part. */
  public TableSource source(Path file, String partOption) {
    return new TableSource(file, formats, part, partOption);
  }

  /** Whether two columns of one file, read with these settings and the others, share their rows. */
  public boolean sharesRowsWith(ReadSettings other) {
    return rowChoices().equals(other.rowChoices());
  }

  /**
   * Whether one file, read with these settings and the others, has the legs in different columns.
   */
  public boolean sharesTableWith(ReadSettings other) {
    return symbol == null && other.symbol == null && Objects.equals(part, other.part);
  }

  /** Returns these settings for the rows whose symbol is the instrument's name. */
  ReadSettings withInstrumentAsSymbol() {
    return new ReadSettings(
        zone,
        barStamp,
        barLength,
        column,
        timeColumn,
        instrument,
        dateOrder,
        decimalMark,
        staleness,
        scale,
        part,
        instrument,
        formats);
  }

  /** Returns the instrument, if it has columns of its own beside those of other instruments. */
  @Nullable String instrumentInColumns() {
    return symbol == null ? instrument : null;
  }

  private List<@Nullable Object> rowChoices() {
    return Arrays.asList(
        zone,
        barStamp,
        barLength,
        timeColumn,
        symbol,
        dateOrder,
        decimalMark,
        staleness,
        part,
        instrument);
  }
}
