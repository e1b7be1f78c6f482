package io.troymm.format.parquet.internal;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.TableFormat.Sink;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.crypto.ParquetCryptoRuntimeException;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Turns a Parquet file's columns into a header and rows. Lists and maps are left out. */
final class RowGroups {
  private static final long MAX_BYTES = 8L << 30;

  /** A row group is held in memory. */
  static final long MAX_GROUP_BYTES = 1L << 30;

  private final ParquetFileReader file;
  private final MessageType schema;
  private final List<ColumnDescriptor> columns;
  private final Map<String, ChronoUnit> durations;

  private RowGroups(ParquetFileReader file) {
    this.file = file;
    schema = file.getFileMetaData().getSchema();
    columns =
        schema.getColumns().stream().filter(column -> column.getMaxRepetitionLevel() == 0).toList();
    durations = PandasDurations.units(file.getFileMetaData().getKeyValueMetaData());
  }

  static void read(Path path, Sink sink) throws IOException {
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new JavaCodecs())
            .withPageChecksumVerification(true)
            .build();
    try (ParquetFileReader file = ParquetFileReader.open(new LocalInputFile(path), options)) {
      new RowGroups(file).giveTo(sink);
    } catch (InvalidInputException e) {
      throw e;
    } catch (ParquetCryptoRuntimeException e) {
      throw new IOException("it is encrypted; write it again without encryption", e);
    } catch (IOException | RuntimeException e) {
      throw new IOException("it is cut short or damaged; fetch it again", e);
    }
  }

  private void giveTo(Sink sink) throws IOException {
    refuseIfTooLarge();
    refuseIfTooCoarse();
    boolean wanted = sink.row(columns.stream().map(RowGroups::name).toList());
    for (int index = 0; wanted && index < file.getRowGroups().size(); index++) {
      if (file.getRowGroups().get(index).getRowCount() > 0) {
        try (PageReadStore group = file.readRowGroup(index)) {
          wanted = giveTo(sink, group);
        }
      }
    }
  }

  private static String name(ColumnDescriptor column) {
    return String.join(".", column.getPath());
  }

  /** Beside precise numbers, a column of float16 may be one that is never used. */
  private void refuseIfTooCoarse() {
    List<String> coarse =
        columns.stream()
            .filter(column -> ColumnValues.isHalfPrecision(column.getPrimitiveType()))
            .map(RowGroups::name)
            .toList();
    if (!coarse.isEmpty()
        && columns.stream()
            .noneMatch(column -> ColumnValues.isPrecise(column.getPrimitiveType()))) {
      throw new InvalidInputException(
          "the type float16 (of %s) is not supported, since it keeps only three digits of a price; export the prices again as float64"
              .formatted(String.join(", ", coarse)));
    }
  }

  private void refuseIfTooLarge() {
    long total = 0;
    for (BlockMetaData group : file.getRowGroups()) {
      long bytes =
          group.getColumns().stream()
              .mapToLong(ColumnChunkMetaData::getTotalUncompressedSize)
              .sum();
      total += bytes;
      if (bytes > MAX_GROUP_BYTES || total > MAX_BYTES) {
        throw new InvalidInputException(
            "it unpacks to more than the limit of 8 GiB, or of 1 GiB in a row group; split it");
      }
    }
  }

  /** Returns whether the sink wants more. */
  private boolean giveTo(Sink sink, PageReadStore group) {
    var store =
        new ColumnReadStoreImpl(
            group,
            new DummyRecordConverter(schema).getRootConverter(),
            schema,
            file.getFileMetaData().getCreatedBy());
    List<ColumnReader> readers = columns.stream().map(store::getColumnReader).toList();
    List<Function<ColumnReader, Object>> values =
        columns.stream()
            .map(column -> ColumnValues.of(column.getPrimitiveType(), durations.get(name(column))))
            .toList();
    List<@Nullable Object> cells = Arrays.asList(new Object[columns.size()]);
    for (long row = 0; row < group.getRowCount(); row++) {
      for (int column = 0; column < cells.size(); column++) {
        ColumnReader reader = readers.get(column);
        boolean present =
            reader.getCurrentDefinitionLevel() == columns.get(column).getMaxDefinitionLevel();
        cells.set(column, present ? values.get(column).apply(reader) : null);
        reader.consume();
      }
      if (!sink.row(cells)) {
        return false;
      }
    }
    return true;
  }
}
