/**
 * The cases of a sweep, their evaluation, the journal that lets a stopped sweep resume, and the CSV
 * file.
 *
 * <p>A dimension is one varied key. A case is one value of each dimension, and cases are numbered
 * from 1. A row is what one solver gave in one case.
 */
package io.troymm.analysis.sweep;
