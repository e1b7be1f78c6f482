/** The pages of a validation, a fit and a backtest. */
package io.troymm.report.page;
