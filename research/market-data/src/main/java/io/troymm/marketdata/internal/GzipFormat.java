package io.troymm.marketdata.internal;

import io.troymm.api.plugin.TableFormat;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipException;

/** Text compressed with gzip. */
public final class GzipFormat implements TableFormat {
  @Override
  public String id() {
    return "gzip";
  }

  @Override
  public String description() {
    return "A text file compressed with gzip (.gz).";
  }

  @Override
  public boolean recognises(Path file, byte[] head) {
    return head.length >= 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
  }

  @Override
  public void read(Path file, String part, Sink sink) throws IOException {
    try (SeekableByteChannel packed = Files.newByteChannel(file);
        InputStream text = new GzipMembers(packed)) {
      sink.text(text);
    } catch (EOFException e) {
      throw new IOException("it is cut short; fetch it again", e);
    } catch (ZipException e) {
      throw new IOException("it is damaged (" + e.getMessage() + "); fetch it again", e);
    }
  }
}
