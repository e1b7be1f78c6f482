package io.troymm.testkit;

import static io.troymm.testkit.Verdicts.require;

import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.dynamics.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

/**
 * The contract of a {@link DynamicsProvider}. {@link Dynamics} cannot be built with a covariance
 * that is not positive semidefinite, so an example that has one fails with the builder's message.
 */
public abstract class DynamicsContract extends PluginContract<Dynamics> {
  private static final double LONG_RUN_DAYS = 100;

  /** Unit roots spread a shock as a power of time, far more slowly than this in the long run. */
  private static final double EXPLODED = 1e8;

  /** For subclasses. */
  protected DynamicsContract() {
    super(DynamicsProvider.class, "type", "names", "reference_price", "unit");
  }

  @Override
  protected abstract DynamicsProvider provider();

  /** No factor is driven away ever faster, as it is by a reversion with the wrong sign. */
  @Test
  public final void factorsDoNotExplode() {
    forEachCase(
        dynamics -> {
          int n = dynamics.instruments().size();
          // Doubling the step finds an explosion before it overflows.
          for (double days = 1e-4; days < LONG_RUN_DAYS; days *= 2) {
            Transition step = Transition.of(dynamics.physical(), days);
            for (int i = n; i < step.size(); i++) {
              for (int j = n; j < step.size(); j++) {
                require(
                    Math.abs(step.slope(i, j)) < EXPLODED,
                    "in ",
                    days,
                    " days 1 bp of ",
                    dynamics.factors().get(j - n),
                    " grows to ",
                    step.slope(i, j),
                    " bp of ",
                    dynamics.factors().get(i - n),
                    "; check the signs of the loadings");
              }
            }
          }
        });
  }

  /** A calibration moves the numbers and must find the same instruments and factors each time. */
  @Test
  public final void keepsItsShapeWhileItIsCalibrated() {
    var cases = cases();
    for (Cases.Case<Dynamics> example : cases.examples()) {
      for (var parameter : cases.estimated()) {
        for (Cases.Case<Dynamics> moved : cases.neighbours(example, parameter)) {
          require(
              shape(moved.created()).equals(shape(example.created())),
              "with ",
              moved.values(),
              " the instruments and factors become ",
              shape(moved.created()),
              "; keep them, or declare ",
              parameter,
              " notEstimated()");
        }
      }
    }
  }

  private static List<Object> shape(Dynamics dynamics) {
    return List.of(dynamics.instruments(), dynamics.factors(), dynamics.bases());
  }

  /** Dynamics are immutable, so what could race is their creation. */
  @Override
  final List<DoubleSupplier> probes(Cases.Case<Dynamics> one) {
    DynamicsProvider provider = provider();
    return List.of(() -> fingerprint(provider.create(one.values())));
  }

  private static double fingerprint(Dynamics dynamics) {
    int n = dynamics.instruments().size();
    int size = n + dynamics.factors().size();
    List<Double> numbers = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      numbers.add(i < n ? dynamics.drift(i) : dynamics.factorDrift(i - n));
      for (int j = 0; j < size; j++) {
        numbers.add(dynamics.covariance(i, j));
        if (j >= n) {
          numbers.add(i < n ? dynamics.loading(i, j - n) : dynamics.reversion(i - n, j - n));
        }
      }
    }
    return numbers.toString().hashCode();
  }
}
