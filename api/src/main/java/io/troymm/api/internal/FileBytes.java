package io.troymm.api.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.troymm.api.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Opens files, and finds the encoding of bytes that are text. */
public final class FileBytes {
  private static final int SAMPLE_BYTES = 1 << 16;

  private FileBytes() {}

  /** Reads bytes as {@link io.troymm.api.TextFiles#open} reads a file. */
  public static InputStreamReader decode(InputStream source) throws IOException {
    InputStream bytes = new BufferedInputStream(source, SAMPLE_BYTES);
    try {
      bytes.mark(SAMPLE_BYTES);
      byte[] sample = bytes.readNBytes(SAMPLE_BYTES);
      bytes.reset();
      Charset charset = charsetOf(sample);
      byte[] mark = "\uFEFF".getBytes(charset);
      if (mark.length > 1 && startsWith(sample, mark)) {
        bytes.skipNBytes(mark.length);
      }
      return new InputStreamReader(bytes, charset);
    } catch (IOException e) {
      bytes.close();
      throw e;
    }
  }

  /**
   * Opens a file.
   *
   * @throws InvalidInputException if the file is missing, unreadable or a folder
   */
  public static InputStream open(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file + ": is a folder, not a file");
    }
    try {
      return Files.newInputStream(file);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new InvalidInputException(file + ": no permission to read it", e);
    }
  }

  private static Charset charsetOf(byte[] sample) {
    if (startsWith(sample, (byte) 0xFF, (byte) 0xFE, (byte) 0, (byte) 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(sample, (byte) 0, (byte) 0, (byte) 0xFE, (byte) 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    // Without a mark, UTF-16 shows as a zero in every other byte of digits and Latin letters.
    int[] zeros = new int[2];
    for (int i = 0; i < sample.length; i++) {
      zeros[i % 2] += sample[i] == 0 ? 1 : 0;
    }
    if (startsWith(sample, (byte) 0xFF, (byte) 0xFE) || zeros[1] > sample.length / 4) {
      return UTF_16LE;
    }
    if (startsWith(sample, (byte) 0xFE, (byte) 0xFF) || zeros[0] > sample.length / 4) {
      return UTF_16BE;
    }
    boolean whole = sample.length < SAMPLE_BYTES;
    CharBuffer decoded = CharBuffer.allocate(sample.length);
    boolean malformed =
        UTF_8.newDecoder().decode(ByteBuffer.wrap(sample), decoded, whole).isError();
    return malformed ? Charset.forName("windows-1252") : UTF_8;
  }

  private static boolean startsWith(byte[] sample, byte... prefix) {
    return sample.length >= prefix.length
        && ByteBuffer.wrap(sample, 0, prefix.length).equals(ByteBuffer.wrap(prefix));
  }
}
