/** Helpers that several of Troy's modules share. They are exported to those modules alone. */
package io.troymm.api.internal;
