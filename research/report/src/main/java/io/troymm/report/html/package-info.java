/**
 * The toolkit of every page: text, tables, charts and heat maps in one HTML file that loads
 * nothing. Apache ECharts draws the figures in the browser.
 */
package io.troymm.report.html;
