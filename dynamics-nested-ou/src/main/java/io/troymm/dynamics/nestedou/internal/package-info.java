/**
 * The service provider of {@code nested-ou}, which maps a model file's keys to the builder {@link
 * io.troymm.dynamics.nestedou.NestedOu}.
 */
package io.troymm.dynamics.nestedou.internal;
