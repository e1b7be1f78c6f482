/** {@code troy report}: its options, and how each study ended as text and JSON. */
package io.troymm.cli.report;
