package io.troymm.api.internal;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a text file whole or not at all.
 *
 * <p>The text goes to a draft in the same folder, which is flushed to the disk and then renamed
 * over the file, so a crash leaves the old text or the new. A file that is replaced keeps its
 * permissions, and its owner and group where this process may set them. A symbolic link to a file
 * is followed, and stays a link.
 */
public final class AtomicFile {
  /** Writes the text of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the text. It may close the writer. */
    void writeTo(Writer writer) throws IOException;
  }

  private AtomicFile() {}

  /** Writes UTF-8. A new file gets the permissions that the process gives any file. */
  public static void write(Path file, Content content) throws IOException {
    write(file, false, content);
  }

  /** Writes UTF-8. A new file can be read by its owner alone. */
  public static void writePrivate(Path file, Content content) throws IOException {
    write(file, true, content);
  }

  private static void write(Path file, boolean isPrivate, Content content) throws IOException {
    boolean replaces = Files.exists(file);
    boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
    Path target = replaces ? file.toRealPath() : file.toAbsolutePath();
    Path draft =
        target.resolveSibling(".troy-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    // The draft of a file that others may not read must never be open to them.
    if (posix && (replaces || isPrivate)) {
      Files.createFile(
          draft,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(draft);
    }
    try {
      try (Writer writer = Files.newBufferedWriter(draft, WRITE)) {
        content.writeTo(writer);
      }
      try (FileChannel written = FileChannel.open(draft, WRITE)) {
        if (posix && replaces) {
          copyAccess(target, draft);
        }
        written.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    PosixFileAttributes own = view.readAttributes();
    try {
      if (!own.group().equals(old.group())) {
        view.setGroup(old.group());
      }
      if (!own.owner().equals(old.owner())) {
        view.setOwner(old.owner());
      }
    } catch (FileSystemException notAllowed) {
      // Only an administrator may give a file away. It then belongs to whoever wrote it.
    }
    if (!own.permissions().equals(old.permissions())) {
      view.setPermissions(old.permissions());
    }
  }
}
