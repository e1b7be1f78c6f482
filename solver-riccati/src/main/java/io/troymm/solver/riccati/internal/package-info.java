/** The service providers of {@code riccati} and {@code riccati-consistent}. */
package io.troymm.solver.riccati.internal;
