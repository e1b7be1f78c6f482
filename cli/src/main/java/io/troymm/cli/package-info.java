/**
 * The entry point of the {@code troy} command. Each subcommand has a package, which holds its
 * options, its terminal text and its JSON.
 */
package io.troymm.cli;
