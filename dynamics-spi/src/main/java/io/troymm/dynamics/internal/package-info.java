/** The service provider of {@code brownian}: one price S, with dS = σ dW and no factors. */
package io.troymm.dynamics.internal;
