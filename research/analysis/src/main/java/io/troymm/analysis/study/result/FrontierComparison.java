package io.troymm.analysis.study.result;

import java.util.List;

/**
 * The frontier of each fast solver.
 *
 * @param own the one among them of the solver that the other studies use for many models
 */
public record FrontierComparison(List<Frontier> frontiers, Frontier own) {}
