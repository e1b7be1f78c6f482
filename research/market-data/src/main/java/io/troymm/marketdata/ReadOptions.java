package io.troymm.marketdata;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.TableFormat;
import io.troymm.marketdata.prices.ReadSettings;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a file cannot say for itself. Whatever is left unset is detected. Immutable. */
public final class ReadOptions {
  private static final Duration LONGEST = Duration.ofDays(3660);

  final ReadSettings settings;

  private ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /** Returns options that leave everything to detection. */
  public static ReadOptions detect() {
    return builder().build();
  }

  /** Returns a builder with nothing set. */
  public static Builder builder() {
    return new Builder();
  }

  /** Collects options. Passing {@code null} leaves one to detection. */
  public static final class Builder {
    private @Nullable ZoneId zone;
    private @Nullable BarStamp barStamp;
    private @Nullable Duration barLength;
    private @Nullable String column;
    private @Nullable String timeColumn;
    private @Nullable String symbol;
    private @Nullable DateOrder dateOrder;
    private @Nullable DecimalMark decimalMark;
    private @Nullable Duration staleness;
    private @Nullable Double scale;
    private @Nullable String part;
    private @Nullable String instrument;
    private @Nullable List<TableFormat> formats;

    private Builder() {}

    /** Sets the zone of times that carry no offset. The default is UTC. */
    public Builder zone(@Nullable ZoneId zone) {
      this.zone = zone;
      return this;
    }

    /**
     * Sets which end of a bar its time names. Files with open, high and low default to the start.
     */
    public Builder barStamp(@Nullable BarStamp barStamp) {
      this.barStamp = barStamp;
      return this;
    }

    /** Sets the length of a bar. The default is the shortest common gap between rows. */
    public Builder barLength(@Nullable Duration barLength) {
      this.barLength = checked("bar length", barLength);
      return this;
    }

    /** Sets the price column, by name or by number from 1; {@code mid} averages bid and ask. */
    public Builder column(@Nullable String column) {
      this.column = column;
      return this;
    }

    /** Sets the column of times, or of dates, by name or by number from 1. */
    public Builder timeColumn(@Nullable String timeColumn) {
      this.timeColumn = timeColumn;
      return this;
    }

    /** Picks one symbol from a file that holds several. */
    public Builder symbol(@Nullable String symbol) {
      this.symbol = symbol;
      return this;
    }

    /** Settles dates such as 01/02/2024. */
    public Builder dateOrder(@Nullable DateOrder dateOrder) {
      this.dateOrder = dateOrder;
      return this;
    }

    /** Settles numbers such as 1,234. */
    public Builder decimalMark(@Nullable DecimalMark decimalMark) {
      this.decimalMark = decimalMark;
      return this;
    }

    /**
     * Sets how old this leg's last price may be and still be paired with a price of the other leg.
     * The default is half the usual step of the more frequent leg, and at least a second.
     */
    public Builder staleness(@Nullable Duration staleness) {
      this.staleness = checked("staleness", staleness);
      return this;
    }

    /**
     * Sets what each price is multiplied by, such as 0.01 for prices in cents. By default, prices
     * are as written, unless they are whole numbers of billionths.
     *
     * @since 0.2.0
     */
    public Builder scale(@Nullable Double scale) {
      if (scale != null && !(scale >= 1e-18 && scale <= 1e18)) {
        throw new InvalidInputException("scale must be from 1e-18 to 1e18, got " + scale);
      }
      this.scale = scale;
      return this;
    }

    /**
     * Picks a sheet of a workbook, or a file in an archive. The default is the only one that holds
     * a table.
     *
     * @since 0.2.0
     */
    public Builder part(@Nullable String part) {
      this.part = part;
      return this;
    }

    /**
     * Says that the file holds a book of instruments, and names the one to read. Unless a column or
     * a symbol is also set, its prices are in the columns that start with the name, such as {@code
     * gold_spot} or {@code gold_spot_bid}, or else in the rows that have the name as their symbol.
     *
     * @since 0.2.0
     */
    public Builder instrument(@Nullable String instrument) {
      this.instrument = instrument;
      return this;
    }

    /**
     * Sets the formats that are tried before plain text. The default is those on the module path
     * and the class path, which always include gzip and zip.
     *
     * @since 0.2.0
     */
    public Builder formats(@Nullable List<TableFormat> formats) {
      this.formats = formats == null ? null : List.copyOf(formats);
      return this;
    }

    /** Returns the options. */
    public ReadOptions build() {
      return new ReadOptions(
          new ReadSettings(
              zone,
              barStamp,
              barLength,
              column,
              timeColumn,
              symbol,
              dateOrder,
              decimalMark,
              staleness,
              scale,
              part,
              instrument,
              formats));
    }

    private static @Nullable Duration checked(String name, @Nullable Duration value) {
      if (value != null && (value.isNegative() || value.compareTo(LONGEST) > 0)) {
        throw new InvalidInputException(
            "%s must be from 0s to %sd, got %s".formatted(name, LONGEST.toDays(), value));
      }
      return value;
    }
  }
}
