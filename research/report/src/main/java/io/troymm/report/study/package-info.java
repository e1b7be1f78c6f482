/**
 * The page of the studies, with one section for each. The notation is that of {@code
 * io.troymm.analysis.study.result}.
 */
package io.troymm.report.study;
