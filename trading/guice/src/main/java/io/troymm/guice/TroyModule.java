package io.troymm.guice;

import com.google.inject.AbstractModule;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import io.troymm.api.Policy;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.cost.CostProvider;
import io.troymm.desk.Strategy;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.intensity.KernelProvider;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.SolverProvider;
import io.troymm.solver.contract.SolverWarnings;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Binds {@link Plugins} and a {@link Solver}; and, given a model, the {@link Model}, its {@link
 * Policy} and the {@link Strategy} of the two, which a {@link DeskModule} runs. All are singletons.
 *
 * <p>Any binding of {@link DynamicsProvider}, {@link KernelProvider}, {@link CostProvider} or
 * {@link SolverProvider} in the same injector or a parent adds that plugin, in place of an
 * installed one with the same id. For several of a kind, give each an annotation or use a {@code
 * Multibinder}. A plugin that several bindings lead to counts once, and two different plugins with
 * one id are an error.
 *
 * <p>The model's {@linkplain Model#warnings warnings} go to the SLF4J logger named after {@link
 * Model}. So does the warning that the solver ignores a {@linkplain Solver#features feature} of it.
 */
public final class TroyModule extends AbstractModule {
  private final @Nullable ModelFile file;
  private final @Nullable Model model;

  /** Creates the module for a host that solves models of its own, with the default solver. */
  public TroyModule() {
    this(null, null);
  }

  /** Creates the module for a model file and the solver that it names. */
  public TroyModule(Path modelFile) {
    this(ModelFile.read(modelFile));
  }

  /** Creates the module for a model file and the solver that it names. */
  public TroyModule(ModelFile modelFile) {
    this(modelFile, null);
  }

  /** Creates the module for a model and the default solver. */
  public TroyModule(Model model) {
    this(null, model);
  }

  private TroyModule(@Nullable ModelFile file, @Nullable Model model) {
    this.file = file;
    this.model = model;
  }

  @Override
  protected void configure() {
    Provider<Injector> injector = getProvider(Injector.class);
    Provider<Plugins> plugins = getProvider(Plugins.class);
    ModelFile settings = file != null ? file : ModelFile.parse("", "the default settings");
    bindOnce(Plugins.class, () -> Plugins.discover().with(BoundPlugins.of(injector.get())));
    bindOnce(Solver.class, () -> settings.solver(plugins.get()));
    if (model != null) {
      bind(Model.class).toInstance(model);
      model.warnings().forEach(TroyModule::warn);
    } else if (file != null) {
      bindOnce(Model.class, () -> settings.model(plugins.get()));
    } else {
      return;
    }
    Provider<Solver> solver = getProvider(Solver.class);
    Provider<Model> solved = getProvider(Model.class);
    bindOnce(Policy.class, () -> solve(solved.get(), solver.get()));
    Provider<Policy> policy = getProvider(Policy.class);
    bindOnce(
        Strategy.class,
        () ->
            new Strategy(
                solved.get(),
                policy.get(),
                Optional.of(solver.get()),
                file == null ? "" : file.toText()));
  }

  private static Policy solve(Model model, Solver solver) {
    Policy policy = solver.solve(model);
    SolverWarnings.all(model, solver, policy).forEach(TroyModule::warn);
    return policy;
  }

  private static void warn(String warning) {
    LoggerFactory.getLogger(Model.class).warn(warning);
  }

  private <T> void bindOnce(Class<T> type, Provider<T> provider) {
    bind(type).toProvider(provider).in(Scopes.SINGLETON);
  }
}
