package io.troymm.api.internal;

import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;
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

  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /** Writes UTF-8. A new file gets the permissions that the process gives any file. */
  public static void write(Path file, Content content) throws IOException {
    write(file, false, content);
  }

  /** Writes UTF-8. A new file can be read by its owner alone. */
  public static void writePrivate(Path file, Content content) throws IOException {
    write(file, true, content);
  }

  /**
   * Returns the file that a path leads to, through any links, if it can be written. Call it before
   * long work, so that a bad path fails early.
   *
   * @throws FileSystemException that names the path, if it cannot
   */
  public static Path target(Path file) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      throw new FileSystemException(
          file.toString(), null, "is a folder or a device; give the name of a file");
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(file.toString(), null, "is a link that leads back to itself");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    Path folder = target.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new NoSuchFileException(file.toString(), null, "its folder does not exist");
    }
    if (!Files.isWritable(folder) || (exists && !Files.isWritable(target))) {
      throw new AccessDeniedException(file.toString(), null, "no permission to write it");
    }
    return target;
  }

  private static void write(Path file, boolean isPrivate, Content content) throws IOException {
    boolean replaces = Files.exists(file);
    boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
    Path target = target(file);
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
    Set<PosixFilePermission> permissions = new HashSet<>(old.permissions());
    if (!view.readAttributes().group().equals(old.group())) {
      // What one group was allowed must not pass to another.
      permissions.removeAll(PosixFilePermissions.fromString("---rwx---"));
    }
    if (!own.permissions().equals(permissions)) {
      view.setPermissions(permissions);
    }
  }
}
