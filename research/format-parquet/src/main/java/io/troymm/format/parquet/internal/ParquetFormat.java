package io.troymm.format.parquet.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.troymm.api.plugin.TableFormat;
import java.io.IOException;
import java.nio.file.Path;

/** An Apache Parquet file. It names no class of the library, so to list it loads none. */
public final class ParquetFormat implements TableFormat {
  @Override
  public String id() {
    return "parquet";
  }

  @Override
  public String description() {
    return "An Apache Parquet file (.parquet), plain or compressed with snappy, zstd, gzip, lz4 or brotli.";
  }

  @Override
  public boolean recognises(Path file, byte[] head) {
    String start = new String(head, ISO_8859_1);
    return start.startsWith("PAR1") || (start.startsWith("PARE") && start.indexOf(0) > 0);
  }

  @Override
  public void read(Path file, String part, Sink sink) throws IOException {
    RowGroups.read(file, sink);
  }
}
