/**
 * The statistics of a simulation or a backtest, under the names that tables, JSON and CSV share.
 */
package io.troymm.analysis.performance;
