package io.troymm.solver.grid;

import io.troymm.api.ComputationException;
import io.troymm.api.Progress;
import io.troymm.solver.Model;
import io.troymm.solver.grid.Estimate.Level;
import io.troymm.solver.grid.diagnostics.MemoryEstimate;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Mesh;
import io.troymm.solver.grid.mesh.Scales;
import io.troymm.solver.grid.scheme.Bdf2Stepper;
import io.troymm.solver.grid.scheme.Controls;
import io.troymm.solver.grid.scheme.NewtonKrylov;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjDoubleConsumer;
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

  /** The finest mesh, once {@link #run} has settled where its edges are. */
  Mesh finestMesh() {
    return scales.mesh(resolution, widening);
  }

  /**
   * Runs, and shows θ on the finest mesh, with its time to go, at the horizon and after each step.
   */
  Estimate run(ObjDoubleConsumer<double[][]> observer) {
    MemoryEstimate.of(model, scales, resolution, 1).require();
    // Below resolution 1 the outermost cells are too large to say anything about the edges.
    boolean checkOnMiddle = resolution < 2;
    double checked = checkOnMiddle ? resolution / RATIO : resolution / 2;
    double other = checkOnMiddle ? resolution / 2 : resolution / RATIO;
    workPlanned = work(checked, 1) + work(checked, 2) + work(other, 1) + work(resolution, 1);
    Level narrow = solve(checked, widening);
    Level wide = solve(checked, 2 * widening);
    double gross = scales.earningsRate() * model.horizon();
    while (Math.abs(wide.value() - narrow.value())
        > EDGE_TOLERANCE * Math.max(gross, Math.abs(wide.value()))) {
      if (widening == MAX_WIDENING) {
        throw new ComputationException(
            String.format(
                Locale.ROOT,
                "the value depends on where the grid ends: it went from %.6g to %.6g when the edges"
                    + " moved from %.0f to %.0f times their usual distance, so it may be unbounded",
                narrow.value(),
                wide.value(),
                widening,
                2 * widening));
      }
      widening *= 2;
      workPlanned += work(checked, 2 * widening);
      narrow = wide;
      wide = solve(checked, 2 * widening);
    }
    Level second = solve(other, widening);
    Level finest = solve(resolution, widening, observer);
    progress.report(task, 1);
    List<Level> levels =
        checkOnMiddle ? List.of(second, narrow, finest) : List.of(narrow, second, finest);
    double margin = (checkOnMiddle ? ROUGH_MARGIN : 1) * (scales.hasCusps() ? ROUGH_MARGIN : 1);
    Estimate estimate =
        new Estimate(levels, wide.value() - narrow.value(), NewtonKrylov.TOLERANCE * gross, margin);
    if (!(estimate.error() < USELESS_ERROR * Math.max(gross, Math.abs(finest.value())))) {
      throw new ComputationException(
          "the value does not settle as the grid is refined: it was "
              + levels.stream().map(level -> (float) level.value()).toList()
              + "; a finer preset may help");
    }
    return estimate;
  }

  private double work(double at, double width) {
    return MemoryEstimate.nodes(scales.shape(at, width)) * at;
  }

  private Level solve(double at, double width) {
    return solve(at, width, (theta, timeToGo) -> {});
  }

  /** Solves on one mesh. */
  Level solve(double at, double width, ObjDoubleConsumer<double[][]> observer) {
    MemoryEstimate.of(model, scales, at, width).require();
    Mesh mesh = scales.mesh(at, width);
    Bdf2Stepper stepper =
        new Bdf2Stepper(model, scales, mesh, controls.on(mesh, width, workers), workers);
    double[] times = scales.timesToGo(at);
    observer.accept(stepper.theta(), 0);
    for (int step = 1; step < times.length; step++) {
      stepper.advanceTo(times[step]);
      observer.accept(stepper.theta(), times[step]);
      workDone += work(at, width) / (times.length - 1);
      progress.report(task, Math.min(workDone / workPlanned, 0.99));
    }
    Level level = new Level(mesh.shape(), times.length - 1, mesh.atCentre(stepper.theta()));
    LOG.debug("{}: {}", task, level);
    return level;
  }
}
