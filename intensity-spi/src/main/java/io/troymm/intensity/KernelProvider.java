package io.troymm.intensity;

import io.troymm.api.plugin.Plugin;

/** The service behind {@code [flow.NAME] type} in a model file. */
public interface KernelProvider extends Plugin<FillKernel> {}
