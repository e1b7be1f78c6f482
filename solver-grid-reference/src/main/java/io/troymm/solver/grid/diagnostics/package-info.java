/**
 * What is measured around a solve: the memory that it will take, the states that a dealer visits,
 * and how far a policy's controls are from the optimal ones there.
 */
package io.troymm.solver.grid.diagnostics;
