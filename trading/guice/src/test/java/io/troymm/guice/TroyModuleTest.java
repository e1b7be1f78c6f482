package io.troymm.guice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.util.Modules;
import io.troymm.api.Policy;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.riccati.RiccatiSolver;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TroyModuleTest {
  private static final Path GOLD = Path.of(System.getProperty("troy.root"), "examples/gold.toml");

  /** Takes the logistic kernel's parameters, and ignores them. */
  record Fixed(String id, String description, List<Parameter> parameters)
      implements KernelProvider {
    Fixed(String id) {
      this(id, "f = exp(-offset)", Plugins.discover().kernel("logistic").parameters());
    }

    @Override
    public FillKernel create(Parameters values) {
      return offset -> Math.exp(-offset);
    }
  }

  private static double topOffset(Policy policy) {
    return policy.decide(policy.flat()).quotes().get(0).bidOffset();
  }

  private static double fillAtOneBp(Injector injector) {
    return injector.getInstance(Model.class).flows().get(0).kernel().probability(1);
  }

  @Test
  void aFileAModelAndABareSolverGiveOnePolicy() {
    Injector fromFile = Guice.createInjector(new TroyModule(GOLD));
    Policy fromModel =
        Guice.createInjector(new TroyModule(Models.gold())).getInstance(Policy.class);
    Solver solver = Guice.createInjector(new TroyModule()).getInstance(Solver.class);
    assertThat(fromFile.getInstance(Policy.class)).isSameAs(fromFile.getInstance(Policy.class));
    assertThat(topOffset(fromFile.getInstance(Policy.class)))
        .isCloseTo(0.315, within(1e-3))
        .isEqualTo(topOffset(fromModel))
        .isEqualTo(topOffset(solver.solve(Models.gold())));
  }

  @Test
  void aPlainBindingReplacesAPluginAlsoFromAParentInjector() {
    Module host = binder -> binder.bind(KernelProvider.class).toInstance(new Fixed("logistic"));
    assertThat(fillAtOneBp(Guice.createInjector(new TroyModule(GOLD), host)))
        .isEqualTo(Math.exp(-1));
    assertThat(fillAtOneBp(Guice.createInjector(host).createChildInjector(new TroyModule(GOLD))))
        .isEqualTo(Math.exp(-1));
  }

  @Test
  void aMultibinderAddsSeveral() {
    Injector injector =
        Guice.createInjector(
            new TroyModule(ModelFile.read(GOLD).with("flow.default.type=second")),
            binder -> {
              Multibinder<KernelProvider> kernels =
                  Multibinder.newSetBinder(binder, KernelProvider.class);
              kernels.addBinding().toInstance(new Fixed("first"));
              kernels.addBinding().toInstance(new Fixed("second"));
            });
    assertThat(injector.getInstance(Plugins.class).kernels()).hasSize(4);
    assertThat(fillAtOneBp(injector)).isEqualTo(Math.exp(-1));
  }

  @Test
  void theSolverCanBeOverridden() {
    Solver cautious =
        model -> new RiccatiSolver().solve(model.toBuilder().riskAversion(2e-3).build());
    Module module =
        Modules.override(new TroyModule(GOLD))
            .with(binder -> binder.bind(Solver.class).toInstance(cautious));
    assertThat(topOffset(Guice.createInjector(module).getInstance(Policy.class)))
        .isEqualTo(topOffset(cautious.solve(Models.gold())));
  }
}
