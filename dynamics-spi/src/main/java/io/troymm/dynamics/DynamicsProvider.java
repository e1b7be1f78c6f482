package io.troymm.dynamics;

import io.troymm.api.plugin.Plugin;

/** The service behind {@code [dynamics] type} in a model file. */
public interface DynamicsProvider extends Plugin<Dynamics> {}
