/**
 * The journal's files. This package knows blocks of bytes, and not what the records in them mean.
 *
 * <p>A journal is a run of <em>segments</em>: {@code FILE}, {@code FILE.1}, {@code FILE.2} and so
 * on. A segment is the line {@code troy desk journal, format 1} and then <em>blocks</em>, each of
 * which is little-endian:
 *
 * <pre>
 * length: int32 | CRC-32C of the body: int32 | CRC-32C of those 8 bytes: int32 | body
 * </pre>
 *
 * <p>The first block is a snapshot, and a segment gets its name only once that is on disk. Every
 * other block holds whole records.
 */
package io.troymm.desk.journal;
