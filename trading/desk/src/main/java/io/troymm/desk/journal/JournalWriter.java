package io.troymm.desk.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Appends records to a journal.
 *
 * <p>One thread at a time, the <em>producer</em>, puts records in a buffer, which takes no lock and
 * no system call. Any thread may {@link #flush} them to the operating system, after which they
 * outlive the process. The first failure to write is kept, and nothing more is written until {@link
 * #startSegment} succeeds. Streams are used because an interrupt would close a channel.
 */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer spans a whole array of its own.
public final class JournalWriter implements Closeable {
  private static final int BUFFER_BYTES = 1 << 19;

  private final JournalFiles files;
  private final CRC32C crc = new CRC32C();

  /** The end of the last whole record in the buffer. */
  private final AtomicInteger published = new AtomicInteger();

  private ByteBuffer buffer = Blocks.allocate(BUFFER_BYTES);
  private long bytesBeforeBuffer;

  // The rest is guarded by this object's lock.
  private ByteBuffer frame = Blocks.allocate(Blocks.HEADER_BYTES + BUFFER_BYTES);
  private int written;
  private long nextNumber;
  private byte @Nullable [] nextSnapshot;
  private @Nullable FileOutputStream out;
  private volatile @Nullable IOException failure;

  /** Creates a writer, which needs a {@link #startSegment} before any record. */
  public JournalWriter(JournalFiles files, long nextNumber) {
    this.files = files;
    this.nextNumber = nextNumber;
  }

  /** Returns the buffer, with room for a record of at most some bytes. End with {@link #commit}. */
  public ByteBuffer claim(int bytes) {
    if (buffer.remaining() < bytes) {
      empty(bytes);
    }
    return buffer;
  }

  /** Ends a record. */
  public void commit() {
    published.lazySet(buffer.position());
  }

  /** Returns the bytes of records in the present segment. For the producer. */
  public long segmentBytes() {
    return bytesBeforeBuffer + buffer.position();
  }

  /** Returns why nothing is being written, if that is so. */
  public @Nullable IOException failure() {
    return failure;
  }

  /**
   * Ends the segment. The next flush, on whichever thread, creates the new file. For the producer.
   *
   * @param snapshot gives the first block, from the new segment's number
   */
  public synchronized void startSegment(LongFunction<byte[]> snapshot) {
    empty(0);
    bytesBeforeBuffer = 0;
    nextSnapshot = snapshot.apply(nextNumber);
  }

  /** Forgets a failure, and the records that it kept from being written. For the producer. */
  public synchronized void recover() {
    empty(0);
    nextSnapshot = null;
    failure = null;
  }

  /** Hands every committed record to the operating system, as one block. */
  public synchronized void flush() {
    int end = published.get();
    try {
      if (failure == null && nextSnapshot != null) {
        createSegment(nextSnapshot);
        nextSnapshot = null;
      }
      if (failure == null && end > written) {
        writeBlock(requireNonNull(out), buffer.array(), written, end - written);
      }
    } catch (IOException e) {
      failure = e;
    }
    written = end;
  }

  /** Flushes, and waits until the disk has the records. Others may flush meanwhile. */
  public void sync() {
    FileOutputStream synced;
    synchronized (this) {
      flush();
      synced = out;
    }
    try {
      if (synced != null) {
        synced.getFD().sync();
      }
    } catch (IOException e) {
      synchronized (this) {
        // A segment that has ended was synced before it was closed.
        failure = synced == out && failure == null ? e : failure;
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    sync();
    if (out != null) {
      out.close();
      out = null;
    }
    if (failure != null) {
      throw failure;
    }
  }

  private synchronized void empty(int bytes) {
    flush();
    bytesBeforeBuffer += buffer.position();
    buffer = bytes > buffer.capacity() ? Blocks.allocate(bytes) : buffer.clear();
    published.set(0);
    written = 0;
  }

  private void createSegment(byte[] snapshot) throws IOException {
    try (FileOutputStream ended = out) {
      out = null;
      if (ended != null) {
        ended.getFD().sync();
      }
    }
    Path draft = files.sibling("new");
    Files.deleteIfExists(draft);
    if (draft.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          draft,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
    try (FileOutputStream drafted = new FileOutputStream(draft.toFile())) {
      drafted.write((Blocks.MARK + Blocks.FORMAT + "\n").getBytes(UTF_8));
      writeBlock(drafted, snapshot, 0, snapshot.length);
      drafted.getFD().sync();
    }
    Path segment = Files.move(draft, files.segment(nextNumber), StandardCopyOption.ATOMIC_MOVE);
    nextNumber++;
    syncFolder();
    out = new FileOutputStream(segment.toFile(), true);
  }

  private void syncFolder() {
    try (FileChannel folder = FileChannel.open(files.folder())) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a folder, and makes the new name durable by itself.
    }
  }

  private void writeBlock(FileOutputStream to, byte[] body, int offset, int length)
      throws IOException {
    if (frame.capacity() < Blocks.HEADER_BYTES + length) {
      frame = Blocks.allocate(Blocks.HEADER_BYTES + length);
    }
    frame.put(Blocks.HEADER_BYTES, body, offset, length);
    Blocks.seal(frame, length, crc);
    to.write(frame.array(), 0, Blocks.HEADER_BYTES + length);
  }
}
