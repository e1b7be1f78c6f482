package io.troymm.solver.grid.diagnostics;

import io.troymm.api.InvalidInputException;
import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Gmres;
import io.troymm.solver.grid.mesh.Scales;
import io.troymm.solver.grid.scheme.HamiltonianTable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** The memory that a solve on one mesh can take, known before any of it is taken. */
public record MemoryEstimate(List<Integer> shape, double bytes) {
  /** No heap makes a larger mesh worth waiting for. */
  private static final double MAX_NODES = 4e6;

  private static final double SHARE_OF_HEAP = 0.8;

  /** Fields other than those counted by name: θ at three times, residuals, slopes and drifts. */
  private static final int WORKING_FIELDS = 40;

  private static final int FIELDS_PER_FLOW = 6;

  public static MemoryEstimate of(Model model, Scales scales, double resolution, double widening) {
    List<Integer> shape = scales.shape(resolution, widening);
    int flows = model.flows().size();
    int luFactors = shape.get(0);
    // The coarser meshes are kept too, and have about as many values again between them.
    int history = 2 * scales.timesToGo(resolution).length;
    double fields =
        luFactors + history + Gmres.MAX_VECTORS + WORKING_FIELDS + FIELDS_PER_FLOW * flows;
    return new MemoryEstimate(
        shape, Double.BYTES * fields * nodes(shape) + (double) flows * HamiltonianTable.BYTES);
  }

  public static double nodes(List<Integer> shape) {
    return shape.stream().mapToDouble(Integer::doubleValue).reduce(1, (a, b) -> a * b);
  }

  /** Why the mesh is too large, if it is. */
  public Optional<String> refusal() {
    double available = SHARE_OF_HEAP * Runtime.getRuntime().maxMemory();
    if (nodes(shape) <= MAX_NODES && bytes <= available) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "the grid would have %s = %,.0f nodes and need %.2f GB; the limits are %,.0f nodes and"
                + " %.2f GB, which is 80%% of Java's heap (-Xmx). Use a coarser preset or a model"
                + " with fewer instruments",
            shape.stream().map(String::valueOf).collect(Collectors.joining(" x ")),
            nodes(shape),
            bytes / 1e9,
            MAX_NODES,
            available / 1e9));
  }

  public void require() {
    refusal()
        .ifPresent(
            reason -> {
              throw new InvalidInputException(reason);
            });
  }
}
