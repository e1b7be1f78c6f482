/** The options that read price files and quote logs, and the account of what was read as JSON. */
package io.troymm.cli.prices;
