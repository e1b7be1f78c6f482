/**
 * Streams a Parquet file, one row group at a time. The jar is not a module, because Parquet's own
 * jars share packages and so cannot stand on the module path.
 */
@NullMarked
package io.troymm.format.parquet.internal;

import org.jspecify.annotations.NullMarked;
