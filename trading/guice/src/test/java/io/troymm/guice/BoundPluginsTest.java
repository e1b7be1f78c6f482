package io.troymm.guice;

import static com.google.inject.multibindings.Multibinder.newSetBinder;
import static com.google.inject.multibindings.OptionalBinder.newOptionalBinder;
import static com.google.inject.name.Names.named;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Module;
import com.google.inject.binder.LinkedBindingBuilder;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.config.Plugins;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoundPluginsTest {
  /** Has state and no {@code equals}, so that only its bindings can show two to be one. */
  static class Decaying implements KernelProvider {
    private final double decay;

    @Inject
    Decaying(Double decay) {
      this.decay = decay;
    }

    @Override
    public String id() {
      return "own";
    }

    @Override
    public String description() {
      return String.valueOf(decay);
    }

    @Override
    public List<Parameter> parameters() {
      return List.of();
    }

    @Override
    public FillKernel create(Parameters values) {
      return FillKernel.exponential(decay);
    }
  }

  static final class Steep extends Decaying {
    Steep() {
      super(9.0);
    }
  }

  private static String decay(Module first, Module second) {
    Module constant = binder -> binder.bind(Double.class).toInstance(2.0);
    return Guice.createInjector(new TroyModule(), constant, first, second)
        .getInstance(Plugins.class)
        .kernel("own")
        .description();
  }

  private static LinkedBindingBuilder<KernelProvider> element(Binder binder) {
    return newSetBinder(binder, KernelProvider.class).addBinding();
  }

  @Test
  void anOptionalBinderGivesTheBindingInForce() {
    Module fallback =
        b -> newOptionalBinder(b, KernelProvider.class).setDefault().to(Decaying.class);
    Module declared = b -> newOptionalBinder(b, KernelProvider.class);
    Module actual = b -> newOptionalBinder(b, KernelProvider.class).setBinding().to(Steep.class);
    assertThat(decay(fallback, declared)).isEqualTo("2.0");
    assertThat(decay(fallback, actual)).isEqualTo("9.0");
    assertThat(decay(fallback, b -> element(b).to(Decaying.class))).isEqualTo("2.0");
    assertThat(decay(declared, b -> b.bind(KernelProvider.class).to(Decaying.class)))
        .isEqualTo("2.0");
  }

  @Test
  void anAliasAddsNothing() {
    Module alias =
        b -> b.bind(KernelProvider.class).annotatedWith(named("desk")).to(KernelProvider.class);
    assertThat(decay(alias, b -> b.bind(KernelProvider.class).to(Decaying.class))).isEqualTo("2.0");
    assertThat(decay(alias, b -> b.bind(KernelProvider.class).toProvider(() -> new Decaying(3.0))))
        .isEqualTo("3.0");
  }

  @Test
  void twoModulesMayAddOneClass() {
    assertThat(decay(b -> element(b).to(Decaying.class), b -> element(b).to(Decaying.class)))
        .isEqualTo("2.0");
    assertThat(decay(b -> element(b).toInstance(new Steep()), b -> element(b).to(Steep.class)))
        .isEqualTo("9.0");
  }

  @Test
  void differentPluginsWithOneIdClash() {
    Module plain = b -> element(b).to(Decaying.class);
    for (KernelProvider other : List.of(new Steep(), new Decaying(3.0))) {
      assertThatThrownBy(() -> decay(plain, b -> element(b).toInstance(other)))
          .hasMessageContaining("two kernel plugins have the id \"own\"");
    }
  }
}
