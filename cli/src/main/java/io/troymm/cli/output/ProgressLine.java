package io.troymm.cli.output;

import io.troymm.api.Progress;
import io.troymm.api.internal.Printable;
import java.io.PrintWriter;

/**
 * Shows progress: on a terminal as one line that is rewritten, elsewhere as a line now and then.
 * Work that ends within half a second shows nothing.
 */
public final class ProgressLine implements Progress {
  private static final long QUIET_NANOS = 500_000_000L;

  private final PrintWriter err;

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal() needs Java 22.
  private final boolean terminal = System.console() != null;

  private final long interval = terminal ? QUIET_NANOS / 5 : 4 * QUIET_NANOS;
  private long due = System.nanoTime() + QUIET_NANOS;
  private int shown;

  /** Shows progress on a writer. */
  public ProgressLine(PrintWriter err) {
    this.err = err;
  }

  @Override
  public synchronized void report(String task, double fraction) {
    long now = System.nanoTime();
    if (now - due < 0) {
      return;
    }
    due = now + interval;
    clear();
    String line = Printable.of(task) + ": " + (int) (100 * fraction) + "%";
    if (terminal) {
      shown = line.length();
      err.print(line);
    } else {
      err.println(line);
    }
    err.flush();
  }

  /** Wipes the line on a terminal, so that other text can be printed. */
  public synchronized void clear() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
      shown = 0;
    }
  }
}
