/**
 * The service provider of {@code ou}, which maps a model file's keys to the arguments of {@link
 * io.troymm.dynamics.ou.Ou}.
 */
package io.troymm.dynamics.ou.internal;
