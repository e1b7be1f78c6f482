/**
 * The entry point for a host: {@link io.troymm.report.HtmlPage} renders the results of {@code
 * io.troymm.analysis}.
 *
 * @since 0.2.0
 */
package io.troymm.report;
