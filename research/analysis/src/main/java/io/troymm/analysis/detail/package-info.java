/** The report's way to the results that the exported API does not show. */
package io.troymm.analysis.detail;
