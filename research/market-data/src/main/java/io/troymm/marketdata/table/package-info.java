/**
 * Reads a file as rows of cells, and detects how the file is written. Price files and quote logs
 * both come through here, and it knows the columns of neither.
 *
 * <p>A file is delimited text unless a {@link io.troymm.api.plugin.TableFormat} claims it. The
 * format then gives one <em>part</em> of it, such as a sheet, as cells or as text.
 *
 * <p>The <em>dialect</em> is how a line splits into cells, and the <em>layout</em> is where the
 * header and the data lie among titles and notes. Both are detected from the head of the file. The
 * decimal mark and the order of day and month are detected by reading on until the cells prove
 * them. A column's <em>key</em> is its name in lower-case words without units: the key of {@code
 * <Close> (USD)} is {@code close}. Columns count from 0 in the code, and from 1 in options and
 * messages.
 */
package io.troymm.marketdata.table;
