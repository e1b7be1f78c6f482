/** Where results go: JSON documents, tables and progress on the terminal, and output files. */
package io.troymm.cli.output;
