/**
 * Embeds Troy in an application that uses Guice. No other module of Troy depends on Guice.
 *
 * <p>Install a {@link io.troymm.guice.TroyModule} with a model or a model file, and inject the
 * model, its solver or the solved policy. The application can add a plugin, or replace an installed
 * one, by binding its provider in the same injector.
 */
package io.troymm.guice;
