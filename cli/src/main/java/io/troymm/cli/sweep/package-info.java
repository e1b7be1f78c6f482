/** {@code troy sweep}: its options, and the summary of a sweep as text and JSON. */
package io.troymm.cli.sweep;
