package com.example.desk;

import io.troymm.api.plugin.TableFormat;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** A desk's binary log: a signature, then records of epoch milliseconds, spot and futures. */
public final class TickLogFormat implements TableFormat {
  private static final String SIGNATURE = "TICKLOG1";
  private static final int RECORD_BYTES = Long.BYTES + 2 * Double.BYTES;

  @Override
  public String id() {
    return "tick-log";
  }

  @Override
  public String description() {
    return "The desk's binary log of spot and futures prices.";
  }

  @Override
  public boolean recognises(Path file, byte[] head) {
    return new String(head, StandardCharsets.ISO_8859_1).startsWith(SIGNATURE);
  }

  @Override
  public void read(Path file, String part, Sink sink) throws IOException {
    long left = Files.size(file) - SIGNATURE.length();
    if (left % RECORD_BYTES != 0) {
      throw new IOException("its last record is cut short");
    }
    try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      in.skipNBytes(SIGNATURE.length());
      boolean wanted = sink.row(List.of("time", "spot", "futures"));
      for (; wanted && left > 0; left -= RECORD_BYTES) {
        Instant time = Instant.ofEpochMilli(in.readLong());
        wanted = sink.row(List.of(time, in.readDouble(), in.readDouble()));
      }
    }
  }
}
