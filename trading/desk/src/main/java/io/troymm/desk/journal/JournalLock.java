package io.troymm.desk.journal;

import io.troymm.api.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps a second desk, in this process or another, from writing to a journal. */
public final class JournalLock implements Closeable {
  /** Closing any channel to a file drops the process's lock, so a held file is not opened again. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private JournalLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Takes the lock, which the system releases if the process dies. */
  public static JournalLock take(JournalFiles files) throws IOException {
    Path file = files.folder().toRealPath().resolve(files.sibling("lock").getFileName());
    if (HELD.add(file)) {
      FileChannel channel = null;
      boolean isTaken = false;
      try {
        channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        isTaken = channel.tryLock() != null;
        if (isTaken) {
          return new JournalLock(file, channel);
        }
      } finally {
        if (!isTaken) {
          release(file, channel);
        }
      }
    }
    throw new InvalidInputException(files.first() + ": another desk is writing to this journal");
  }

  @Override
  public void close() throws IOException {
    release(file, channel);
  }

  private static void release(Path file, @Nullable FileChannel channel) throws IOException {
    try (channel) {
      // Closing the channel releases the lock.
    } finally {
      HELD.remove(file);
    }
  }
}
