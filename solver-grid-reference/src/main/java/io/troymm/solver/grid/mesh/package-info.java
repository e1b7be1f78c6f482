/**
 * Where the nodes lie: the coordinates, the scales of a model, and the axes that follow from them.
 *
 * <p>The axes are the <em>risk coordinates</em> u = Tq, of which axis 0 is net risk, and then the
 * factors. <em>Resolution</em> multiplies the number of nodes on every axis and in time.
 * <em>Widening</em> multiplies the distance to the edges and leaves the inner nodes in place.
 */
package io.troymm.solver.grid.mesh;
