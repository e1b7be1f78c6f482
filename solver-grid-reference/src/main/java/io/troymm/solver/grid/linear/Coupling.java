package io.troymm.solver.grid.linear;

/**
 * One term of the equation's Jacobian: an operator on θ, times a coefficient at each node that is
 * rewritten whenever the equation is evaluated.
 */
@SuppressWarnings("ArrayRecordComponent") // It shares buffers, and is never compared.
public record Coupling(Operator operator, double[][] coefficient) {}
