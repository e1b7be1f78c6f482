/**
 * Several solvers backtested on one history: the runs, the warnings where a model does not suit the
 * prices, and the first path of each run.
 */
package io.troymm.analysis.backtest;
