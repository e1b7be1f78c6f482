/** The underlyings of a model file, as a calibration and a backtest name them to the user. */
package io.troymm.analysis.underlying;
