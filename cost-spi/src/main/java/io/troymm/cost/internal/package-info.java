/**
 * The service providers of the built-in execution costs: {@code linear-quadratic}, L(v) = ψ|v| +
 * ηv², and {@code power}, L(v) = ψ|v| + η|v|^exponent. Both give the best rate and the Hamiltonian
 * in closed form.
 */
package io.troymm.cost.internal;
