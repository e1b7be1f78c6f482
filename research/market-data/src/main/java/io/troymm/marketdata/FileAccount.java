package io.troymm.marketdata;

import io.troymm.marketdata.table.MessageText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * What was read from one file. Every row below the headings that is not blank is either kept or
 * dropped for a stated reason.
 *
 * @param file the file
 * @param role what was taken from it, such as {@code spot}
 * @param kept the number of rows kept
 * @param format what was detected or assumed, one phrase each
 * @param dropped the rows left out
 */
public record FileAccount(
    Path file, String role, long kept, List<String> format, List<Dropped> dropped) {
  /** Copies the lists. */
  public FileAccount {
    format = List.copyOf(format);
    dropped = List.copyOf(dropped);
  }

  /** Returns the number of rows kept or dropped. */
  public long rows() {
    return kept + dropped.stream().mapToLong(Dropped::rows).sum();
  }

  /** Returns a few lines for people. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Read %s from %s: kept %s of %s"
            .formatted(role, file, MessageText.number(kept), MessageText.count(rows(), "row")));
    lines.add("  " + String.join("; ", format));
    dropped.forEach(rows -> lines.add("  " + rows.summary()));
    return List.copyOf(lines);
  }
}
