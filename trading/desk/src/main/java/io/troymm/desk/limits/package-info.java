/** The desk's settings as numbers: those that the model gives, and defaults for the rest. */
package io.troymm.desk.limits;
