package io.troymm.format.parquet.internal;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import io.troymm.api.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.brotli.dec.BrotliInputStream;

/** Unpacks Parquet's pages in Java. The library's own codecs need Hadoop or native code. */
final class JavaCodecs implements CompressionCodecFactory {
  private interface Codec extends BytesInputDecompressor {
    /** Fills the page, and returns how many bytes were written. */
    int unpack(byte[] packed, byte[] page) throws IOException;

    @Override
    default BytesInput decompress(BytesInput packed, int size) throws IOException {
      if (size > RowGroups.MAX_GROUP_BYTES) {
        throw new IOException("a page is larger than its row group");
      }
      byte[] page = new byte[size];
      if (size > 0 && unpack(packed.toInputStream().readAllBytes(), page) != size) {
        throw new IOException("a page is shorter than it says");
      }
      return BytesInput.from(page);
    }

    @Override
    default void decompress(ByteBuffer packed, int packedSize, ByteBuffer page, int size) {
      throw new UnsupportedOperationException("pages are read on the heap");
    }

    @Override
    default void release() {}
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName name) {
    return switch (name) {
      case UNCOMPRESSED -> (Codec) (packed, page) -> fill(page, new ByteArrayInputStream(packed));
      case GZIP ->
          (Codec)
              (packed, page) -> fill(page, new GZIPInputStream(new ByteArrayInputStream(packed)));
      case SNAPPY -> codec(new SnappyDecompressor());
      case ZSTD -> codec(new ZstdDecompressor());
      case LZ4_RAW -> codec(new Lz4Decompressor());
      case LZ4 ->
          throw new InvalidInputException(
              "it is compressed with the old form of LZ4, on which writers disagree; write it again with snappy, zstd or gzip");
      case BROTLI ->
          (Codec)
              (packed, page) -> fill(page, new BrotliInputStream(new ByteArrayInputStream(packed)));
      default ->
          throw new InvalidInputException(
              "it is compressed with " + name + "; write it again with snappy, zstd or gzip");
    };
  }

  private static Codec codec(Decompressor blocks) {
    return (packed, page) -> blocks.decompress(packed, 0, packed.length, page, 0, page.length);
  }

  /** Reads on to the end of the stream, where gzip compares its checksum. */
  private static int fill(byte[] page, InputStream bytes) throws IOException {
    try (bytes) {
      return bytes.readNBytes(page, 0, page.length) + bytes.readNBytes(1).length;
    }
  }

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName name) {
    throw new UnsupportedOperationException("Troy does not write Parquet");
  }

  @Override
  public void release() {}
}
