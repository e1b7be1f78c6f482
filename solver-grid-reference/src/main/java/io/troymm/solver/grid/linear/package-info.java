/**
 * Linear operators on a mesh, and the iterative solution of (a − F′) x = b. It knows nothing of
 * trading.
 *
 * <p>A <em>line</em> is the nodes along axis 0, a <em>slice</em> is the lines that share their
 * factors, and a <em>field</em> is a value at every node, as an array of lines. F′ is the Jacobian
 * of the equation, and a is the weight of the new time level in an implicit step.
 */
package io.troymm.solver.grid.linear;
