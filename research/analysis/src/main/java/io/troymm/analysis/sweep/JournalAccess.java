package io.troymm.analysis.sweep;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** Who may read a journal. It holds the rows of its CSV file, so it must be no more open. */
public enum JournalAccess {
  /** Whoever may read any new file of this process. */
  DEFAULT,
  /** Its owner alone. */
  OWNER_ONLY;

  private static final Set<StandardOpenOption> OPTIONS = Set.of(CREATE, READ, WRITE);
  private static final Set<PosixFilePermission> OWNER =
      PosixFilePermissions.fromString("rw-------");
  private static final Set<PosixFilePermission> OPEN_TO_ALL =
      PosixFilePermissions.fromString("---r--r--");

  /** Returns the access for the journal of a CSV file, which need not exist. */
  public static JournalAccess of(Path csv) throws IOException {
    boolean isRestricted =
        Files.exists(csv)
            && csv.getFileSystem().supportedFileAttributeViews().contains("posix")
            && !Files.getPosixFilePermissions(csv).containsAll(OPEN_TO_ALL);
    return isRestricted ? OWNER_ONLY : DEFAULT;
  }

  /** Opens a file, which has this access from the start if it is new. */
  FileChannel open(Path journal) throws IOException {
    return this == OWNER_ONLY
        ? FileChannel.open(journal, OPTIONS, PosixFilePermissions.asFileAttribute(OWNER))
        : FileChannel.open(journal, OPTIONS);
  }

  /** Gives this access to a journal that an earlier run may have left more open. */
  void restrict(Path journal) throws IOException {
    if (this == OWNER_ONLY) {
      try {
        Files.setPosixFilePermissions(journal, OWNER);
      } catch (FileSystemException notAllowed) {
        // Only its owner may change them, and one who lets others write it has chosen to share it.
      }
    }
  }
}
