/** {@code troy plugins}, which lists what is installed. */
package io.troymm.cli.plugins;
