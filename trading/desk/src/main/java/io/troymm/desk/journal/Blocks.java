package io.troymm.desk.journal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** The framing that the writer and the reader share. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer spans a whole array of its own.
final class Blocks {
  static final String MARK = "troy desk journal, format ";
  static final int FORMAT = 1;
  static final int HEADER_BYTES = 12;

  private Blocks() {}

  /** Fills in the header at the start of a frame, whose body is in place. */
  static void seal(ByteBuffer frame, int length, CRC32C crc) {
    frame.putInt(0, length);
    frame.putInt(4, checksum(frame.array(), HEADER_BYTES, length, crc));
    frame.putInt(8, checksum(frame.array(), 0, 8, crc));
  }

  /** Returns whether a whole block with the right checksums starts at an offset. */
  static boolean isIntact(ByteBuffer file, int offset, CRC32C crc) {
    int room = file.limit() - offset - HEADER_BYTES;
    if (room <= 0) {
      return false;
    }
    int length = file.getInt(offset);
    return length > 0
        && length <= room
        && file.getInt(offset + 8) == checksum(file.array(), offset, 8, crc)
        && file.getInt(offset + 4) == checksum(file.array(), offset + HEADER_BYTES, length, crc);
  }

  static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int checksum(byte[] bytes, int offset, int length, CRC32C crc) {
    crc.reset();
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }
}
