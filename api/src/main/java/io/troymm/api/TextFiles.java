package io.troymm.api;

import io.troymm.api.internal.FileBytes;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;

/** Opens text files in the encodings that editors and spreadsheets save. */
public final class TextFiles {
  private TextFiles() {}

  /**
   * Opens a file as UTF-8, UTF-16 or UTF-32, with any byte-order mark removed. A file whose first
   * 64 KiB are none of these is read as Windows-1252.
   *
   * @throws InvalidInputException if the file is missing, unreadable or a folder
   */
  public static InputStreamReader open(Path file) throws IOException {
    return FileBytes.decode(FileBytes.open(file));
  }
}
