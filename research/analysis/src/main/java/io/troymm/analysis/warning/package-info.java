/**
 * Warnings of a state far outside the range that a model describes, each with its likely cause, and
 * of a policy that its own solver doubts.
 */
package io.troymm.analysis.warning;
