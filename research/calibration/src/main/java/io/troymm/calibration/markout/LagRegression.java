package io.troymm.calibration.markout;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.calibration.markout.FillGroups.Placed;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Least squares of the cells' returns on the fills before them, with a drift for each day.
 *
 * <p>There is one coefficient for each group and stretch: the move against the dealer in one cell
 * of that stretch. With X the regressors less their daily means, and e the residuals, a sum cᵀβ of
 * coefficients has two estimates of its variance:
 *
 * <pre>
 * sandwich   aᵀ (Σ over blocks of Xᵀe eᵀX) a,    a = (XᵀX)⁻¹c
 * plain      σ² cᵀa
 * </pre>
 *
 * <p>The sandwich allows for volatility that moves with the flow and for noise in prices, but is
 * erratic if it rests on few fills. The two are therefore blended.
 */
final class LagRegression {
  /** The plain variance weighs as much as so many fills or blocks of the sandwich. */
  private static final double PLAIN_WEIGHT = 20;

  /** Keeps XᵀX invertible; what the data cannot tell apart then has a vast standard error. */
  private static final double RIDGE = 1e-6;

  /** A drift is shared by a day, or by so many horizons if that is longer. */
  private static final long LEAST_DRIFT_HORIZONS = 128;

  private static final int LEAST_FREE_HORIZONS = 30;
  private static final String TASK = "Measuring markouts";

  /** The places in a block over which one fill's regressor is ±1. */
  private record Box(int from, int to, int column, int sign) {}

  /** A sum of coefficients, with the vector c that defines it and a = (XᵀX)⁻¹c. */
  record Contrast(Markouts.Value value, RealVector c, RealVector a) {
    /** Returns the covariance of two contrasts: the plain correlation, on their own errors. */
    double covariance(Contrast other) {
      double correlation =
          a.dotProduct(other.c) / Math.sqrt(a.dotProduct(c) * other.a.dotProduct(other.c));
      return correlation * value.standardError() * other.value.standardError();
    }
  }

  private final FillGroups fills;
  private final Lags lags;
  private final int columns;
  private final int blockCount;
  private final DecompositionSolver solver;
  private final RealVector coefficients;
  private final RealMatrix scoreSquares;
  private final double noise;

  /** Makes up for the noise that the fit has absorbed. */
  private final double inflation;

  /** Fits the returns of the blocks, and replaces them with the residuals. */
  LagRegression(List<ReturnBlock> blocks, FillGroups fills, Lags lags, Progress progress) {
    this.fills = fills;
    this.lags = lags;
    columns = fills.groups.size() * lags.stretches();
    blockCount = blocks.size();
    long period =
        Math.max(Duration.ofDays(1).toNanos() / lags.cell, LEAST_DRIFT_HORIZONS * lags.horizon);
    Collection<List<ReturnBlock>> days =
        blocks.stream()
            .collect(
                Collectors.groupingBy(b -> b.first / period, TreeMap::new, Collectors.toList()))
            .values();
    double cells = cells(blocks);
    double free = cells - columns - days.size();
    if (free < Math.max(columns, LEAST_FREE_HORIZONS * lags.horizon)) {
      throw new InvalidInputException(
          "%d steps of %s around the fills are too few to measure their markouts; give finer prices or more days, or merge tiers"
              .formatted((long) cells, Lags.spell(lags.cell)));
    }
    inflation = cells / free;

    double[][] gram = new double[columns][columns];
    double[] moments = new double[columns];
    int done = 0;
    for (List<ReturnBlock> day : days) {
      addNormalEquations(day, gram, moments);
      progress.report(TASK, (double) ++done / (2 * days.size()));
    }
    solver = factorise(gram);
    coefficients = solver.solve(new ArrayRealVector(moments, false));
    double[][] squares = new double[columns][columns];
    for (List<ReturnBlock> day : days) {
      addScores(day, squares);
      progress.report(TASK, (double) ++done / (2 * days.size()));
    }
    scoreSquares = new Array2DRowRealMatrix(squares, false);
    noise = blocks.stream().mapToDouble(this::squaredMoves).sum() / cells;
  }

  int column(FillGroups.Group group, int stretch) {
    return group.index * lags.stretches() + stretch;
  }

  int columns() {
    return columns;
  }

  /** Returns a sum of coefficients, given the number of fills on which it rests. */
  Contrast contrast(RealVector c, long fillCount) {
    RealVector a = solver.solve(c);
    double sandwich = Math.max(0, scoreSquares.operate(a).dotProduct(a));
    double plain = noise * a.dotProduct(c);
    double evidence = Math.min((double) fillCount, blockCount) - 1;
    double variance = (evidence * sandwich + PLAIN_WEIGHT * plain) / (evidence + PLAIN_WEIGHT);
    return new Contrast(
        new Markouts.Value(c.dotProduct(coefficients), Math.sqrt(inflation * variance)), c, a);
  }

  private static double cells(List<ReturnBlock> blocks) {
    return blocks.stream().mapToDouble(ReturnBlock::length).sum();
  }

  private List<Box> boxes(ReturnBlock block) {
    List<Box> boxes = new ArrayList<>();
    for (Placed fill : fills.between(block.first - lags.window(), block.end())) {
      for (int stretch = 0; stretch < lags.stretches(); stretch++) {
        int from = block.place(fill.cell() + lags.from(stretch));
        int to = block.place(fill.cell() + lags.to(stretch));
        if (from < to) {
          boxes.add(new Box(from, to, column(fill.group(), stretch), fill.group().adverse()));
        }
      }
    }
    return boxes;
  }

  /** Adds a day's Xᵀr, and half of its XᵀX: the matrix whose sum with its transpose is XᵀX. */
  private void addNormalEquations(List<ReturnBlock> day, double[][] gram, double[] moments) {
    double[] totals = new double[columns];
    for (ReturnBlock block : day) {
      List<Box> boxes = boxes(block);
      boxes.sort(Comparator.comparingInt(Box::from));
      for (int i = 0; i < boxes.size(); i++) {
        Box box = boxes.get(i);
        totals[box.column] += box.sign * (box.to - box.from);
        moments[box.column] += box.sign * (block.sums[box.to] - block.sums[box.from]);
        double[] row = gram[box.column];
        row[box.column] += (box.to - box.from) / 2.0;
        for (int j = i + 1; j < boxes.size() && boxes.get(j).from < box.to; j++) {
          Box other = boxes.get(j);
          row[other.column] += box.sign * other.sign * (Math.min(box.to, other.to) - other.from);
        }
      }
    }
    double cells = cells(day);
    double drift = day.stream().mapToDouble(ReturnBlock::total).sum() / cells;
    Arrays.setAll(moments, i -> moments[i] - totals[i] * drift);
    addOuter(gram, totals, -0.5 / cells);
  }

  private static DecompositionSolver factorise(double[][] half) {
    RealMatrix gram = new Array2DRowRealMatrix(half, false);
    gram = gram.add(gram.transpose());
    for (int i = 0; i < half.length; i++) {
      gram.addToEntry(i, i, RIDGE + RIDGE * RIDGE * gram.getEntry(i, i));
    }
    return new CholeskyDecomposition(gram, 0, 0).getSolver();
  }

  /** Turns a day's returns into residuals, and adds the square of each block's Xᵀe. */
  private void addScores(List<ReturnBlock> day, double[][] squares) {
    double cells = cells(day);
    double[] means = new double[columns];
    for (ReturnBlock block : day) {
      double[] steps = new double[block.sums.length];
      for (Box box : boxes(block)) {
        means[box.column] += box.sign * (box.to - box.from) / cells;
        steps[box.from] += box.sign * coefficients.getEntry(box.column);
        steps[box.to] -= box.sign * coefficients.getEntry(box.column);
      }
      double rate = 0;
      double fitted = 0;
      for (int k = 1; k < steps.length; k++) {
        rate += steps[k - 1];
        fitted += rate;
        block.sums[k] -= fitted;
      }
    }
    double drift = day.stream().mapToDouble(ReturnBlock::total).sum() / cells;
    for (ReturnBlock block : day) {
      Arrays.setAll(block.sums, k -> block.sums[k] - k * drift);
      double[] score = Arrays.stream(means).map(mean -> -mean * block.total()).toArray();
      for (Box box : boxes(block)) {
        score[box.column] += box.sign * (block.sums[box.to] - block.sums[box.from]);
      }
      addOuter(squares, score, 1);
    }
  }

  /** Squares the moves over whole horizons, in which noise in single prices counts for little. */
  private double squaredMoves(ReturnBlock block) {
    double sum = 0;
    for (long cell = block.first; cell < block.end(); cell += lags.horizon) {
      double move = block.sum(cell, cell + lags.horizon);
      sum += move * move;
    }
    return sum;
  }

  private static void addOuter(double[][] matrix, double[] vector, double factor) {
    for (int i = 0; i < vector.length; i++) {
      for (int j = 0; vector[i] != 0 && j < vector.length; j++) {
        matrix[i][j] += factor * vector[i] * vector[j];
      }
    }
  }
}
