package example;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.troymm.api.Policy;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.config.ModelFile;
import io.troymm.guice.TroyModule;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import java.nio.file.Path;
import java.util.List;

/** Replaces the built-in logistic kernel by an ordinary Guice binding. */
public final class WithOwnKernel {
  public static void main(String[] args) {
    Injector injector =
        Guice.createInjector(
            new TroyModule(ModelFile.read(Path.of(args[0]))),
            binder -> binder.bind(KernelProvider.class).toInstance(new HalfAsLikely()));
    Policy policy = injector.getInstance(Policy.class);
    policy.decide(policy.flat()).quotes().forEach(System.out::println);
  }

  private static final class HalfAsLikely implements KernelProvider {
    private static final Parameter ALPHA = Parameter.number("alpha", "", Range.ANY, "log-odds");
    private static final Parameter BETA = Parameter.number("beta", "1/bp", Range.POSITIVE, "slope");

    @Override
    public String id() {
      return "logistic";
    }

    @Override
    public String description() {
      return "f = 0.5 / (1 + exp(alpha + beta * offset))";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(ALPHA, BETA);
    }

    @Override
    public FillKernel create(Parameters values) {
      double alpha = values.number(ALPHA);
      double beta = values.number(BETA);
      return offset -> 0.5 / (1 + Math.exp(alpha + beta * offset));
    }
  }
}
