package io.troymm.solver.grid;

/**
 * One term of the equation's Jacobian: an operator on θ, times a coefficient at each node that is
 * rewritten whenever the equation is evaluated.
 */
@SuppressWarnings("ArrayRecordComponent") // It shares buffers, and is never compared.
record Coupling(Operator operator, double[][] coefficient) {}
