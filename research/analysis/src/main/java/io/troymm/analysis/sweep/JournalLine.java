package io.troymm.analysis.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * One finished case, as a line of a journal: {@code vCHECKSUM VERSION NUMBER ROWS}. The checksum is
 * the CRC-32 of all that follows it. Format 1 had {@code CHECKSUM NUMBER ROWS}.
 *
 * @param version the version of Troy that computed the case; empty if it is not known
 * @param rows the case's rows as one CSV record
 */
record JournalLine(String version, int number, String rows) {
  private static final String VERSIONED = "v";
  private static final int CHECKSUM_LENGTH = 8;

  /** Reads a line of either format; empty if it is torn or changed. */
  static Optional<JournalLine> parse(String line, String versionOfFormat1) {
    boolean versioned = line.startsWith(VERSIONED);
    String checked = versioned ? line.substring(VERSIONED.length()) : line;
    String body = checked.substring(Math.min(checked.length(), CHECKSUM_LENGTH));
    if (body.isEmpty() || !checked.equals(checksum(body) + body)) {
      return Optional.empty();
    }
    String[] parts = (versioned ? body.substring(1) : versionOfFormat1 + body).split(" ", 3);
    return parts.length == 3 && parts[1].matches("\\d{1,9}")
        ? Optional.of(new JournalLine(parts[0], Integer.parseInt(parts[1]), parts[2]))
        : Optional.empty();
  }

  String text() {
    String body = " " + version + " " + number + " " + rows;
    return VERSIONED + checksum(body) + body;
  }

  private static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
