package io.troymm.testkit;

import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import io.troymm.intensity.LogKernel;
import io.troymm.solver.contract.KernelChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

/** The contract of a {@link KernelProvider}. Offsets are tried on the kernel's own scale. */
public abstract class KernelContract extends PluginContract<FillKernel> {

  /** For subclasses. */
  protected KernelContract() {
    super(KernelProvider.class, "type", "instrument", "sizes", "arrivals_per_day", "bid", "ask");
  }

  @Override
  protected abstract KernelProvider provider();

  /** A wider quote never wins more trades, and a very wide one wins none. */
  @Test
  public final void fallsToZero() {
    forEachCase(KernelChecks::fallsToZero);
  }

  /** f f″ &lt; 2 f′², which says that 1/f is convex, makes the best offset unique. */
  @Test
  public final void hasOneBestOffset() {
    forEachCase(KernelChecks::hasOneBestOffset);
  }

  /** The logarithmic form agrees with differences of f. */
  @Test
  public final void closedFormsMatchTheKernel() {
    forEachCase(KernelChecks::closedFormsMatchTheKernel);
  }

  /** The offset that solvers take is no worse than any other, and is finite far into the tails. */
  @Test
  public final void bestOffsetBeatsASearch() {
    forEachCase(KernelChecks::bestOffsetBeatsASearch);
  }

  @Override
  final List<DoubleSupplier> probes(Cases.Case<FillKernel> one) {
    FillKernel kernel = one.created();
    List<DoubleSupplier> probes = new ArrayList<>();
    LogKernel form = kernel.logForm();
    double width = KernelChecks.width(kernel);
    for (double offset : new double[] {-0.3 * width, 0, 0.4 * width, width, 2 * width}) {
      probes.add(() -> kernel.probability(offset));
      probes.add(() -> form.logHazard(offset));
    }
    return probes;
  }
}
