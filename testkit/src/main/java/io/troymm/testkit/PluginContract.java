package io.troymm.testkit;

import static io.troymm.testkit.Verdicts.require;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Plugin;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.opentest4j.AssertionFailedError;

/**
 * What every plugin promises. Extend {@link DynamicsContract}, {@link KernelContract}, {@link
 * CostContract} or {@link SolverContract} in a JUnit 5 test, and return your provider.
 *
 * <p>The checks run on each of {@link #examples} and on its neighbours, which have one estimated
 * parameter moved, as a calibration would move it. Later releases may add checks.
 *
 * @param <T> what the plugin creates
 */
public abstract class PluginContract<T> {
  static {
    // Initialising Model lets a test kit on the class path reach the checks that the two share.
    var unused = Model.builder();
  }

  private final Class<? extends Plugin<T>> service;
  private final Set<String> reserved;

  /** The reserved names are the keys that share a table of the model file with the plugin's. */
  PluginContract(Class<? extends Plugin<T>> service, String... reserved) {
    this.service = service;
    this.reserved = Set.of(reserved);
  }

  /** Returns the plugin under test. */
  protected abstract Plugin<T> provider();

  /**
   * Returns sets of values that the plugin must accept. A parameter that a set leaves out takes its
   * default, or else its typical value. Unless overridden there is one set, which leaves out all.
   */
  protected List<Map<String, ?>> examples() {
    return List.of(Map.of());
  }

  /** Returns false for a plugin that is only ever bound in code, and so needs no service file. */
  protected boolean isDiscoverable() {
    return true;
  }

  /** Returns calls that between them show all that a created object does. */
  abstract List<DoubleSupplier> probes(Cases.Case<T> one);

  /** Returns whether a calibration or a sweep moves this kind of plugin's numbers. */
  boolean isCalibrated() {
    return true;
  }

  /** The id and the parameters can be written in a model file, and each is explained. */
  @Test
  public final void declaresItself() {
    Plugin<T> plugin = provider();
    require(
        plugin.id().matches("[a-z][a-z0-9]*(-[a-z0-9]+)*"),
        "the id \"",
        plugin.id(),
        "\" should be lower-case words joined by hyphens");
    require(!plugin.description().isBlank(), "description() is blank; troy plugins shows it");
    Set<String> names = new HashSet<>();
    for (Parameter parameter : plugin.parameters()) {
      String name = parameter.name();
      require(
          name.matches("[a-z][a-z0-9_]*"),
          "the parameter \"",
          name,
          "\" should be lower-case words joined by underscores");
      require(
          !reserved.contains(name),
          "the model file already gives the key \"",
          name,
          "\" a meaning; rename the parameter");
      require(names.add(name), "the parameter ", name, " is declared twice");
      require(!parameter.help().isBlank(), "the parameter ", name, " has no help");
    }
  }

  /** Troy can find the provider. */
  @Test
  public final void isRegistered() {
    Assumptions.assumeTrue(isDiscoverable(), "the plugin is bound in code");
    Class<?> type = provider().getClass();
    require(
        ServiceLoader.load(service, type.getClassLoader()).stream()
            .anyMatch(found -> found.get().getClass() == type),
        "add the line ",
        type.getName(),
        " to META-INF/services/",
        service.getName(),
        ", and provide it in module-info.java if you have one");
  }

  /** A parameter that is declared and then ignored is a slip, and cannot be calibrated. */
  @Test
  public final void usesEveryParameter() {
    var cases = cases();
    for (Parameter parameter : cases.estimated()) {
      require(
          cases.examples().stream().anyMatch(example -> matters(cases, example, parameter)),
          "changing ",
          parameter,
          " changes nothing; use it in create(), or add an example in which it matters");
    }
  }

  private boolean matters(Cases<T> cases, Cases.Case<T> example, Parameter parameter) {
    List<DoubleSupplier> probes = probes(example);
    double[] before = Concurrency.results(probes);
    List<Cases.Case<T>> moved = cases.neighbours(example, parameter);
    return moved.isEmpty()
        || moved.stream()
            .anyMatch(other -> !Arrays.equals(before, Concurrency.results(probes(other))));
  }

  /**
   * What was created gives the same answers after other calls, and under calls from many threads.
   */
  @Test
  public final void isImmutableAndThreadSafe() {
    var cases = cases();
    List<DoubleSupplier> probes = probes(cases.examples().get(0));
    double[] first = Concurrency.results(probes);
    cases.all();
    require(
        Arrays.equals(first, Concurrency.results(probes)),
        "the same calls gave other answers the second time; keep no state that changes, in the"
            + " provider or in what it creates");
    require(
        Concurrency.agree(probes, first),
        "calls from several threads gave other answers than calls from one; keep scratch values in"
            + " local variables, not in fields");
  }

  /** Runs a check on every case, and adds the case's values to the message of a failure. */
  final void forEachCase(Consumer<T> check) {
    for (Cases.Case<T> one : cases().all()) {
      try {
        check.accept(one.created());
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionFailedError(
            provider().id() + " with " + one.values() + ": " + e.getMessage(), e);
      }
    }
  }

  final Cases<T> cases() {
    return new Cases<>(provider(), examples(), isCalibrated());
  }
}
