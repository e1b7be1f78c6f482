/** The service provider of {@code two-scale}. */
package io.troymm.solver.twoscale.internal;
