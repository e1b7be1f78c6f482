package io.troymm.format.parquet.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.JulianFields;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.Float16LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.jspecify.annotations.Nullable;

/** Reads a column's stored numbers and bytes as what its logical type says that they mean. */
final class ColumnValues {
  private ColumnValues() {}

  /** Whether a type is float16, whose three digits would turn a basis into rounding noise. */
  static boolean isHalfPrecision(PrimitiveType type) {
    return type.getLogicalTypeAnnotation() instanceof Float16LogicalTypeAnnotation;
  }

  /** Whether a type holds fractions with enough digits for a price. */
  static boolean isPrecise(PrimitiveType type) {
    return type.getPrimitiveTypeName() == PrimitiveTypeName.FLOAT
        || type.getPrimitiveTypeName() == PrimitiveTypeName.DOUBLE
        || type.getLogicalTypeAnnotation() instanceof DecimalLogicalTypeAnnotation;
  }

  /**
   * Returns what reads the current value of a column of a type.
   *
   * @param durationUnit the unit of the column's counts, if they are durations
   */
  static Function<ColumnReader, Object> of(PrimitiveType type, @Nullable ChronoUnit durationUnit) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    if (isHalfPrecision(type)) {
      return reader -> "#float16, which is not supported";
    }
    if (durationUnit != null
        && meaning == null
        && type.getPrimitiveTypeName() == PrimitiveTypeName.INT64) {
      return reader -> clockIfWithinADay(Duration.of(reader.getLong(), durationUnit));
    }
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> ColumnReader::getBoolean;
      case FLOAT -> ColumnReader::getFloat;
      case DOUBLE -> ColumnReader::getDouble;
      case INT32, INT64 -> ofIntegers(type);
      case INT96 -> reader -> legacyTimestamp(reader.getBinary().toByteBuffer());
      case BINARY, FIXED_LEN_BYTE_ARRAY ->
          meaning instanceof DecimalLogicalTypeAnnotation decimal
              ? reader ->
                  new BigDecimal(new BigInteger(reader.getBinary().getBytes()), decimal.getScale())
              : reader -> reader.getBinary().toStringUsingUTF8();
    };
  }

  private static Function<ColumnReader, Object> ofIntegers(PrimitiveType type) {
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    boolean narrow = type.getPrimitiveTypeName() == PrimitiveTypeName.INT32;
    ToLongFunction<ColumnReader> stored = narrow ? ColumnReader::getInteger : ColumnReader::getLong;
    if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
      ChronoUnit unit = ChronoUnit.valueOf(timestamp.getUnit().name());
      return reader -> {
        Instant time = Instant.EPOCH.plus(stored.applyAsLong(reader), unit);
        return timestamp.isAdjustedToUTC() ? time : LocalDateTime.ofInstant(time, ZoneOffset.UTC);
      };
    }
    if (meaning instanceof TimeLogicalTypeAnnotation clock) {
      ChronoUnit unit = ChronoUnit.valueOf(clock.getUnit().name());
      return reader -> LocalTime.MIDNIGHT.plus(stored.applyAsLong(reader), unit);
    }
    if (meaning instanceof DateLogicalTypeAnnotation) {
      return reader -> LocalDate.ofEpochDay(stored.applyAsLong(reader));
    }
    if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
      return reader -> BigDecimal.valueOf(stored.applyAsLong(reader), decimal.getScale());
    }
    if (narrow && meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned()) {
      return reader -> Integer.toUnsignedLong(reader.getInteger());
    }
    return stored::applyAsLong;
  }

  private static Object clockIfWithinADay(Duration duration) {
    return duration.isNegative() || duration.toDays() > 0
        ? duration.toString()
        : LocalTime.MIDNIGHT.plus(duration);
  }

  /** Spark's and Impala's form: nanoseconds into a day, then its Julian number. It has no zone. */
  private static LocalDateTime legacyTimestamp(ByteBuffer bytes) {
    long nanos = bytes.order(ByteOrder.LITTLE_ENDIAN).getLong();
    return LocalDate.EPOCH
        .with(JulianFields.JULIAN_DAY, bytes.getInt())
        .atStartOfDay()
        .plusNanos(nanos);
  }
}
