/**
 * The desk as a state machine, which reads no clock and takes no lock, and the records that drive
 * it again. The same inputs in the same order give the same decisions, bit for bit.
 */
package io.troymm.desk.engine;
