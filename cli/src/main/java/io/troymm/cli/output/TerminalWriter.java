package io.troymm.cli.output;

import io.troymm.api.internal.Printable;
import java.io.PrintWriter;

/**
 * Writes only {@linkplain Printable printable} text, whatever a user's files hold. Nothing but
 * {@code println} ends a line, so a name cannot forge one; {@code %n} is escaped like any other
 * line break.
 */
public final class TerminalWriter extends PrintWriter {
  private TerminalWriter(PrintWriter stream, boolean flushesLines) {
    super(stream, flushesLines);
  }

  /**
   * Returns a writer of results, which go out together so that a pipe to {@code head} takes them.
   */
  public static PrintWriter ofResults(PrintWriter stream) {
    return new TerminalWriter(stream, false);
  }

  /** Returns a writer of messages, each line of which is shown at once. */
  public static PrintWriter ofMessages(PrintWriter stream) {
    return new TerminalWriter(stream, true);
  }

  @Override
  public void write(int c) {
    write(String.valueOf((char) c));
  }

  @Override
  public void write(char[] text, int offset, int length) {
    write(new String(text, offset, length));
  }

  /** Tabs that indent, as those of a stack trace do, are kept. */
  @Override
  public void write(String text, int offset, int length) {
    int start = offset;
    while (start < offset + length && text.charAt(start) == '\t') {
      super.write(text.charAt(start++));
    }
    String shown = Printable.of(text.substring(start, offset + length));
    super.write(shown, 0, shown.length());
  }
}
