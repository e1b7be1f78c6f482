package io.troymm.marketdata.table;

import java.io.IOException;
import java.io.InputStream;

/** A stream that fails past a number of bytes, since a small archive may unpack without end. */
final class LimitedStream extends InputStream {
  static final long MAX_BYTES = 8L << 30;

  private final InputStream source;
  private long left = MAX_BYTES;

  /** Closing this stream leaves the source open. */
  LimitedStream(InputStream source) {
    this.source = source;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int read = source.read(buffer, offset, length);
    left -= Math.max(read, 0);
    if (left < 0) {
      throw new IOException("it unpacks to more than the limit of 8 GiB; split it");
    }
    return read;
  }
}
