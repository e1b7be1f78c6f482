/** Checks across the underlyings of a book, for the command line. Not a public API. */
package io.troymm.marketdata.book;
