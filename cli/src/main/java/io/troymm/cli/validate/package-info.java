/** {@code troy validate}: its options, and a validation as text and JSON. */
package io.troymm.cli.validate;
