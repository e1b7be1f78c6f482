package io.troymm.solver.riccati.system;

import static io.troymm.solver.riccati.system.TimeTable.DEGREE;

import io.troymm.api.ComputationException;
import io.troymm.api.Days;
import io.troymm.numerics.RiccatiFlow;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Builds a {@link TimeTable} by stepping the exact flow from the horizon back to time 0. */
final class Tabulation {
  private static final int FEWEST_PIECES = 4;
  private static final int MOST_PIECES = 256;

  /** The largest eighth difference, relative to the solution, that a smooth piece can have. */
  private static final double ROUGHNESS = 2e-6;

  private final RiccatiSystem system;
  private final RiccatiFlow flow;
  private final DMatrixRMaj terminal;
  private final int doublings;

  Tabulation(RiccatiSystem system, RiccatiFlow flow, DMatrixRMaj terminal) {
    this.system = system;
    this.flow = flow;
    this.terminal = terminal;
    doublings = Math.max(0, Math.getExponent(flow.fastestRate(terminal) * system.horizon) + 2);
  }

  TimeTable table() {
    for (int piecesPerSpan = FEWEST_PIECES; ; piecesPerSpan *= 4) {
      try {
        return table(piecesPerSpan);
      } catch (ComputationException rough) {
        if (piecesPerSpan == MOST_PIECES) {
          throw rough;
        }
      }
    }
  }

  private TimeTable table(int piecesPerSpan) {
    int corner = system.size;
    double firstSpan = Math.scalb(system.horizon, -doublings);
    double h = firstSpan / (piecesPerSpan * DEGREE);
    RiccatiFlow.Step step = flow.over(h);
    List<double[]> pieces = new ArrayList<>();
    DMatrixRMaj last = terminal;
    double toGo = 0;
    double magnitude = 0;
    for (int span = 0; span <= doublings; span++) {
      if (span > 1) {
        step = step.twice();
        h *= 2;
      }
      for (int piece = 0; piece < piecesPerSpan; piece++) {
        DMatrixRMaj[] nodes = new DMatrixRMaj[DEGREE + 1];
        nodes[0] = last;
        for (int k = 1; k <= DEGREE; k++) {
          nodes[k] = step.apply(nodes[k - 1]);
          nodes[k].set(corner, corner, 0);
        }
        toGo += DEGREE * h;
        magnitude = Math.max(magnitude, flow.magnitude(nodes[DEGREE]));
        if (!(flow.magnitude(highestDifferenceOfA(nodes)) <= ROUGHNESS * magnitude)) {
          throw unbounded(toGo);
        }
        if (!system.hasConstantForcing()) {
          Collocation.fillB(system, nodes, h);
        }
        Collocation.fillC(system, nodes, h);
        pieces.add(TimeTable.piece(nodes));
        last = nodes[DEGREE];
      }
    }
    return new TimeTable(system.horizon, firstSpan, piecesPerSpan, pieces, last);
  }

  private DMatrixRMaj highestDifferenceOfA(DMatrixRMaj[] nodes) {
    DMatrixRMaj difference = terminal.createLike();
    double binomial = 1;
    for (int k = 0; k <= DEGREE; k++) {
      CommonOps_DDRM.addEquals(difference, binomial, nodes[k]);
      binomial *= (k - DEGREE) / (k + 1.0);
    }
    for (int i = 0; i <= system.size; i++) {
      difference.set(i, system.size, 0);
      difference.set(system.size, i, 0);
    }
    return difference;
  }

  private ComputationException unbounded(double toGo) {
    String when = Days.format(Math.ceil(toGo * Days.SECONDS) / Days.SECONDS);
    return new ComputationException(
        "the Riccati solution is unbounded or too rough to follow about "
            + when
            + " before the horizon: "
            + (system.causeOfPole.isEmpty() ? "try a shorter horizon" : system.causeOfPole));
  }
}
