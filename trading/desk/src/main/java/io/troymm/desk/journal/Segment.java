package io.troymm.desk.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.troymm.api.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * One file of a journal, read and checked.
 *
 * @param snapshot the body of the first block
 * @param blocks the bodies of the others
 * @param tornBytes the length of a tail that is no whole block, as a crash leaves it
 */
public record Segment(Path file, ByteBuffer snapshot, List<ByteBuffer> blocks, int tornBytes) {
  /** The largest size to which a segment may be set to grow. */
  public static final long MAX_BYTES = 1L << 30;

  /**
   * Reads a segment.
   *
   * @throws InvalidInputException if it is none, or is damaged anywhere but at its end
   */
  public static Segment read(Path file) throws IOException {
    int offset = requireJournal(file);
    if (Files.size(file) > MAX_BYTES + MAX_BYTES / 2) {
      throw new InvalidInputException(file + ": is larger than any segment that a desk writes");
    }
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    CRC32C crc = new CRC32C();
    List<ByteBuffer> blocks = new ArrayList<>();
    while (Blocks.isIntact(bytes, offset, crc)) {
      int length = bytes.getInt(offset);
      blocks.add(bytes.slice(offset + Blocks.HEADER_BYTES, length).order(bytes.order()));
      offset += Blocks.HEADER_BYTES + length;
    }
    if (blocks.isEmpty()) {
      throw new InvalidInputException(
          (file + ": its snapshot is damaged. Restore a copy; or move this file away, and send")
              + " again the fills that follow the end of the segment before");
    }
    for (int later = offset + 1; later < bytes.limit(); later++) {
      if (Blocks.isIntact(bytes, later, crc)) {
        throw new InvalidInputException(
            (file + ": is damaged at byte " + offset + ", and records follow. Restore a copy; or")
                + (" keep one, cut the file to "
                    + offset
                    + " bytes and send the later fills again"));
      }
    }
    return new Segment(
        file, blocks.get(0), blocks.subList(1, blocks.size()), bytes.limit() - offset);
  }

  /** Checks the first line, and returns its length. */
  static int requireJournal(Path file) throws IOException {
    String head = "";
    if (Files.isRegularFile(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        head = new String(in.readNBytes(Blocks.MARK.length() + 8), UTF_8);
      }
    }
    int end = head.indexOf('\n');
    if (!head.startsWith(Blocks.MARK) || end < 0) {
      throw new InvalidInputException(
          file + (Files.exists(file) ? ": is not a desk's journal" : ": does not exist"));
    }
    String format = head.substring(Blocks.MARK.length(), end);
    if (format.endsWith("\r")) {
      throw new InvalidInputException(file + ": was copied as text; copy it again as binary");
    }
    if (!format.equals(Integer.toString(Blocks.FORMAT))) {
      throw new InvalidInputException(
          file + ": has format " + format + "; this version of Troy reads " + Blocks.FORMAT);
    }
    return end + 1;
  }
}
