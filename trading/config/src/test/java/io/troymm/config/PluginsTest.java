package io.troymm.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginsTest {
  record Failing(String id, String description, List<Parameter> parameters)
      implements KernelProvider {
    Failing(String id) {
      this(id, "fails", List.of());
    }

    @Override
    public FillKernel create(Parameters values) {
      throw new IllegalStateException("no licence");
    }
  }

  @Test
  void theBuiltInProvidersAreFoundOnTheClassPath() {
    Plugins plugins = Plugins.discover();
    assertThat(plugins.dynamics())
        .extracting(p -> p.id())
        .containsExactly("brownian", "nested-ou", "ou");
    assertThat(plugins.kernels())
        .extracting(p -> p.id())
        .containsExactly("exponential", "logistic");
    assertThat(plugins.costs())
        .extracting(p -> p.id())
        .containsExactly("linear-quadratic", "power");
  }

  @Test
  void anAddedPluginReplacesOneButTwoAddedOnesClash() {
    Failing own = new Failing("logistic");
    assertThat(Plugins.discover().with(own).kernel("logistic")).isSameAs(own);
    assertThatThrownBy(() -> Plugins.discover().with(List.of(own, new Failing("logistic"))))
        .hasMessageContaining("two kernel plugins have the id \"logistic\"");
  }

  @Test
  void aPluginThatThrowsIsNamedWithItsOrigin() {
    ModelFile file =
        ModelFile.read(Path.of(System.getProperty("troy.root"), "examples/gold.toml"))
            .with("flow.default.type=own")
            .without("flow.default.alpha")
            .without("flow.default.beta");
    assertThatThrownBy(() -> file.model(Plugins.discover().with(new Failing("own"))))
        .hasMessageContainingAll("\"own\"", "test-classes", "no licence");
  }

  @Test
  void aFolderOrJarThatCannotBeUsedIsNamed(@TempDir Path folder) throws IOException {
    assertThatThrownBy(() -> Plugins.discover(folder.resolve("gone")))
        .hasMessageContaining("gone: is not a folder");
    Files.writeString(folder.resolve("cut.jar"), "half a download");
    assertThatThrownBy(() -> Plugins.discover(folder))
        .hasMessageContaining("cut.jar: is not a readable jar");
  }
}
