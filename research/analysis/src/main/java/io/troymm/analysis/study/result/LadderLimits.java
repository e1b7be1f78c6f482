package io.troymm.analysis.study.result;

/** Says that the model has more tiers, or more sizes in a tier, than were sampled. */
public record LadderLimits(int mostTiers, int mostSizes) {}
