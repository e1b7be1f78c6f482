package io.troymm.cost;

import io.troymm.api.plugin.Plugin;

/** The service behind {@code [hedge.NAME] type} in a model file. */
public interface CostProvider extends Plugin<ExecutionCost> {}
