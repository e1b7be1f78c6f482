/**
 * The eight studies of “Market Making in Spot Precious Metals” (arXiv:2404.15478), and one of
 * markouts. Each computes records of {@code io.troymm.analysis.study.result}, whose page has the
 * notation.
 */
package io.troymm.analysis.study;
