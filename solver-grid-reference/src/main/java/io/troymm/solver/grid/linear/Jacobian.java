package io.troymm.solver.grid.linear;

import io.troymm.solver.grid.mesh.Mesh;
import java.util.List;

/** The derivative F′ of an equation, as a sum of couplings that each evaluation rewrites. */
public interface Jacobian {
  Mesh mesh();

  /** Returns the couplings between nodes that have the same factors. */
  List<Coupling> withinSlices();

  /** Returns the couplings between nodes whose factors differ. */
  List<Coupling> betweenSlices();

  /** Sets {@code rates} to about how often a day each node of a line passes to another slice. */
  void exitRates(int line, double[] rates);
}
