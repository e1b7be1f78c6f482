package io.troymm.solver.grid;

import io.troymm.api.ComputationException;
import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.solver.Model;
import io.troymm.solver.grid.Estimate.Level;
import io.troymm.solver.grid.diagnostics.MemoryEstimate;
import io.troymm.solver.grid.diagnostics.StateErrors;
import io.troymm.solver.grid.linear.Fields;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Interpolant;
import io.troymm.solver.grid.mesh.Mesh;
import io.troymm.solver.grid.mesh.Scales;
import io.troymm.solver.grid.scheme.Bdf2Stepper;
import io.troymm.solver.grid.scheme.Controls;
import io.troymm.solver.grid.scheme.NewtonKrylov;
import java.util.List;
import java.util.Locale;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solves one problem on three meshes, after moving the edges out until they do not matter, for
 * Richardson extrapolation. Each mesh is √2 times as fine as the last, so at second order the limit
 * is V₃ + (V₃ − V₂). Used once, by one thread.
 */
final class Refinement {
  private static final Logger LOG = LoggerFactory.getLogger(Refinement.class);
  private static final double RATIO = Math.sqrt(2);
  private static final double MAX_WIDENING = 4;

  /** The edges may move the value by this share of the larger of it and the gross earnings. */
  private static final double EDGE_TOLERANCE = 1e-3;

  /** A result whose error is this share of the same scale is no result. */
  private static final double USELESS_ERROR = 0.25;

  /** On the error where convergence is irregular: below resolution 1, and across a cusp. */
  private static final double ROUGH_MARGIN = 1.5;

  private static final String PUSHING =
      ". With markouts a dealer can push up its own mark, and under a kernel with no upper bound,"
          + " such as exponential, that gain outgrows any risk aversion";

  private final Model model;
  private final Scales scales;
  private final Controls.Factory controls;
  private final Workers workers;
  private final double resolution;
  private final Progress progress;
  private final String task;
  private double widening = 1;
  private double workDone;
  private double workPlanned;

  /** Resolves a preset: the resolution of the finest of its meshes. Few axes can afford more. */
  static double resolution(GridPreset preset, Scales scales) {
    double base =
        switch (preset) {
          case COARSE -> RATIO;
          case STANDARD -> 2;
          case FINE -> 2 * RATIO;
        };
    return base * (scales.movingAxes() <= 1 ? 3 : scales.movingAxes() == 2 ? RATIO : 1);
  }

  Refinement(
      Model model,
      Scales scales,
      Controls.Factory controls,
      double resolution,
      Workers workers,
      Progress progress,
      String task) {
    this.model = model;
    this.scales = scales;
    this.controls = controls;
    this.resolution = resolution;
    this.workers = workers;
    this.progress = progress;
    this.task = task;
  }

  /** θ on one mesh. */
  record Solution(Level level, Interpolant theta) {
    double value() {
      return level.value();
    }
  }

  /**
   * The value at a flat book, and the solutions from which the error in any state follows.
   *
   * @param middle the solution on the mesh before the finest
   * @param narrow a solution on a coarse mesh with the same edges as those two
   * @param wide the same with its edges farther out
   */
  record Result(
      Estimate estimate,
      Interpolant finest,
      Interpolant middle,
      Interpolant narrow,
      Interpolant wide) {}

  /** Runs, with edges that are to matter neither at a flat book nor in a given state. */
  Result run(State cover) {
    MemoryEstimate.of(model, scales, resolution, 1).require();
    // Below resolution 1 the outermost cells are too large to say anything about the edges.
    boolean checkOnMiddle = resolution < 2;
    double checked = checkOnMiddle ? resolution / RATIO : resolution / 2;
    double other = checkOnMiddle ? resolution / 2 : resolution / RATIO;
    workPlanned = work(checked, 1) + work(checked, 2) + work(other, 1) + work(resolution, 1);
    Solution narrow = solve(checked, widening);
    Solution wide = solve(checked, 2 * widening);
    double gross = scales.earningsRate() * model.horizon();
    while (Math.abs(wide.value() - narrow.value())
            > EDGE_TOLERANCE * Math.max(gross, Math.abs(wide.value()))
        || shouldWidenFor(cover, narrow, wide)) {
      if (widening == MAX_WIDENING) {
        throw new ComputationException(
            String.format(
                Locale.ROOT,
                "the value depends on where the grid ends: it went from %.6g to %.6g when the edges"
                    + " moved from %.0f to %.0f times their usual distance, so it may be unbounded%s",
                narrow.value(),
                wide.value(),
                widening,
                2 * widening,
                model.hasMarkouts() ? PUSHING : ""));
      }
      widening *= 2;
      workPlanned += work(checked, 2 * widening);
      narrow = wide;
      wide = solve(checked, 2 * widening);
    }
    Solution second = solve(other, widening);
    Solution finest = solve(resolution, widening);
    progress.report(task, 1);
    Solution coarsest = checkOnMiddle ? second : narrow;
    Solution middle = checkOnMiddle ? narrow : second;
    List<Level> levels = List.of(coarsest.level(), middle.level(), finest.level());
    double margin = (checkOnMiddle ? ROUGH_MARGIN : 1) * (scales.hasCusps() ? ROUGH_MARGIN : 1);
    Estimate estimate =
        new Estimate(levels, wide.value() - narrow.value(), NewtonKrylov.TOLERANCE * gross, margin);
    if (!(estimate.error() < USELESS_ERROR * Math.max(gross, Math.abs(finest.value())))) {
      throw new ComputationException(
          "the value does not settle as the grid is refined: it was "
              + levels.stream().map(level -> (float) level.value()).toList()
              + "; a finer preset, if there is one, may help");
    }
    return new Result(estimate, finest.theta(), middle.theta(), narrow.theta(), wide.theta());
  }

  /** If the edges cannot go farther, the policy says that it does not cover the state. */
  private boolean shouldWidenFor(State cover, Solution narrow, Solution wide) {
    return !cover.equals(model.flat())
        && widening < MAX_WIDENING
        && MemoryEstimate.of(model, scales, resolution, 2 * widening).refusal().isEmpty()
        && !StateErrors.between(model, narrow.theta(), wide.theta(), cover.time(), cover.toVector())
            .isClearOfEdges();
  }

  private double work(double at, double width) {
    return MemoryEstimate.nodes(scales.shape(at, width)) * at;
  }

  /** Solves on one mesh. */
  Solution solve(double at, double width) {
    MemoryEstimate.of(model, scales, at, width).require();
    Mesh mesh = scales.mesh(at, width);
    Bdf2Stepper stepper =
        new Bdf2Stepper(model, scales, mesh, controls.on(mesh, width, workers), workers);
    double[] times = scales.timesToGo(at);
    double[][][] history = new double[times.length][][];
    history[0] = Fields.copy(stepper.theta());
    for (int step = 1; step < times.length; step++) {
      stepper.advanceTo(times[step]);
      history[step] = Fields.copy(stepper.theta());
      workDone += work(at, width) / (times.length - 1);
      progress.report(task, Math.min(workDone / workPlanned, 0.99));
    }
    Level level = new Level(mesh.shape(), times.length - 1, mesh.atCentre(stepper.theta()));
    LOG.debug("{}: {}", task, level);
    return new Solution(level, new Interpolant(mesh, times, history));
  }
}
