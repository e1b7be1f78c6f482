/** How prices in another unit are known, for the reader and for the commands that refuse them. */
package io.troymm.marketdata.units;
