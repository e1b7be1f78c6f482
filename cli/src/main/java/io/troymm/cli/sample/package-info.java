/** {@code troy sample}, which writes simulated prices. */
package io.troymm.cli.sample;
