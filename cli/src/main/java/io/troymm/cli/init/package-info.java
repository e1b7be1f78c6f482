/** {@code troy init}, which writes a model file to start from. */
package io.troymm.cli.init;
