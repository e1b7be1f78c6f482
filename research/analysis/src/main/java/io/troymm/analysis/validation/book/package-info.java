/**
 * The validation of a book that is beyond the grid's reach.
 *
 * <p>A <em>part</em> is a smaller model that the grid can solve: one underlying alone, or a pair
 * with its bases held fixed. Each solver solves the part, and is judged against the part's optimum.
 * The whole book has no known optimum. There the policies are simulated on the same paths, and
 * compared with one another and with that of dealers who each trade one underlying <em>alone</em>.
 */
package io.troymm.analysis.validation.book;
