/** What Troy's own solvers share beyond the SPI. It holds no numerics. */
package io.troymm.solver.internal;
