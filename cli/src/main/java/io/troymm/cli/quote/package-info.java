/** {@code troy quote}: the ladder and the hedge rates in one state, as text and JSON. */
package io.troymm.cli.quote;
