/**
 * What all commands share: common options, the model file, logging, and the exit status of a
 * failure.
 */
package io.troymm.cli.command;
