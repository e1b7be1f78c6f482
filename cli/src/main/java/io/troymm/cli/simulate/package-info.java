/** {@code troy simulate}: its options, and Monte Carlo results as text and JSON. */
package io.troymm.cli.simulate;
