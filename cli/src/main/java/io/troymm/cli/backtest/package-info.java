/** {@code troy backtest}: its options, and its results as text and JSON. */
package io.troymm.cli.backtest;
