/** {@code troy calibrate}: its options, and the fits of prices and client flow as text and JSON. */
package io.troymm.cli.calibrate;
