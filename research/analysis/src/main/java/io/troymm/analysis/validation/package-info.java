/**
 * What a validation shows: its tables, the reasons to doubt it, and each policy sampled beside the
 * optimal one.
 *
 * <p>The optimum is the greatest certainty equivalent that any policy reaches, and a policy's loss
 * is the optimum less its own. Both are in bp times the model's unit, over the horizon.
 */
package io.troymm.analysis.validation;
