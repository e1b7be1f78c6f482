/** {@code troy replay}: a desk's journal, played again. */
package io.troymm.cli.replay;
