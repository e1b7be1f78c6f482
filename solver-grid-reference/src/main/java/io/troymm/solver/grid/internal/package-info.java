/** The service provider of {@code grid}. */
package io.troymm.solver.grid.internal;
