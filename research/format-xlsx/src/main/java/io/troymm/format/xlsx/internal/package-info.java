/**
 * Streams the sheets of an Excel workbook. A workbook is a zip archive of XML files, and it keeps a
 * date as a <em>serial</em> number of days, which only the cell's style tells from a price.
 */
package io.troymm.format.xlsx.internal;
