package io.troymm.marketdata.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.zip.GZIPInputStream;

/**
 * The text of all the members of a gzip file, which has several if it was appended to.
 *
 * <p>{@link GZIPInputStream} ends without complaint where a later member's header is cut short or
 * damaged. This stream starts another at the first byte after that point that is not zero padding,
 * so that the member is either read or reported.
 */
final class GzipMembers extends InputStream {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int TRAILER_BYTES = 8;

  private final SeekableByteChannel file;
  private Members members;
  private boolean ended;

  /** Closing this stream leaves the file open. */
  GzipMembers(SeekableByteChannel file) throws IOException {
    this.file = file;
    members = new Members();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    while (!ended) {
      int read = members.read(buffer, offset, length);
      if (read >= 0) {
        return read;
      }
      ended = !seekPastPadding(members.end());
      if (!ended) {
        members.close();
        members = new Members();
      }
    }
    return -1;
  }

  @Override
  public void close() {
    members.close();
  }

  /** Moves to the first byte from a position on that is not zero, and returns whether one is. */
  private boolean seekPastPadding(long position) throws IOException {
    file.position(position);
    for (ByteBuffer bytes = ByteBuffer.allocate(512); file.read(bytes) >= 0; bytes.clear()) {
      for (bytes.flip(); bytes.hasRemaining(); ) {
        if (bytes.get() != 0) {
          file.position(file.position() - bytes.remaining() - 1);
          return true;
        }
      }
    }
    return false;
  }

  /** The sound members that follow each other from the file's position. */
  private final class Members extends GZIPInputStream {
    private long filledTo;

    Members() throws IOException {
      super(Channels.newInputStream(file), BUFFER_BYTES);
    }

    @Override
    protected void fill() throws IOException {
      super.fill();
      filledTo = file.position();
    }

    /** Returns the position after the last member, once that has been read. */
    long end() {
      return filledTo - inf.getRemaining() + TRAILER_BYTES;
    }

    @Override
    public void close() {
      inf.end();
    }
  }
}
