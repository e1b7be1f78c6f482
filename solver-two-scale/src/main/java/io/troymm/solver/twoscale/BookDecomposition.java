package io.troymm.solver.twoscale;

import io.troymm.api.ComputationException;
import io.troymm.api.Progress;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Demand;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Tier;
import io.troymm.solver.internal.Books;
import io.troymm.solver.riccati.system.Quadratics;
import io.troymm.solver.riccati.system.RiccatiSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Solves a book: each underlying on its own, with the share of its variance that the others do not
 * take off it, and then the terms that join them.
 */
final class BookDecomposition {
  /** Even perfectly correlated underlyings leave each other this share, which keeps the scales. */
  private static final double LEAST_SHARE = 1e-4;

  private BookDecomposition() {}

  /** Returns θ, on meshes that reach a given state. */
  static BookValue solve(Model book, double[] covered, Progress progress) {
    List<String> names = Books.underlyings(book);
    int[] roots = names.stream().mapToInt(book.layout().instruments()::indexOf).toArray();
    NetRiskRiccati netRisks = NetRiskRiccati.of(book, roots);
    Set<Integer> withClients = rootsWithClients(book);
    List<Underlying> underlyings = new ArrayList<>();
    for (int k = 0; k < roots.length; k++) {
      progress.report("Solving each underlying", (double) k / roots.length);
      // An underlying with no clients takes risk off only at its full spread, which is seldom.
      double share = netRisks.ownShare(k, l -> withClients.contains(roots[l]));
      Model own = alone(book, roots[k], Math.max(share, LEAST_SHARE));
      try {
        underlyings.add(Underlying.solve(book, own, covered));
      } catch (ComputationException e) {
        throw new ComputationException("for " + names.get(k) + ", " + e.getMessage(), e);
      }
    }
    if (!areRelated(book, underlyings)) {
      return new BookValue(underlyings, Optional.empty());
    }
    List<double[]> weights = underlyings.stream().map(BookDecomposition::tradingWeights).toList();
    List<KinkProfile> profiles = new ArrayList<>();
    for (int k = 0; k < roots.length; k++) {
      profiles.add(new KinkProfile(underlyings.get(k), weights.get(k)));
    }
    double[] liquidities = profiles.stream().mapToDouble(KinkProfile::farLiquidity).toArray();
    Model uninformed = ModelReduction.withoutMarkouts(book);
    return new BookValue(
        underlyings,
        Optional.of(
            new BookValue.Joints(
                CrossTermSolver.solve(uninformed, underlyings, weights, liquidities, progress),
                new KinkCoupling(underlyings, profiles, netRisks))));
  }

  private static Set<Integer> rootsWithClients(Model book) {
    return book.flows().stream()
        .filter(flow -> flow.arrivalsPerDay() > 0)
        .map(flow -> book.dynamics().underlying(flow.instrument()))
        .collect(Collectors.toSet());
  }

  /** Returns one underlying as a model of its own, with a share of its variance. */
  private static Model alone(Model book, int root, double share) {
    String name = book.layout().instruments().get(root);
    Dynamics dynamics = book.dynamics().restrictedTo(List.of(name));
    ModelBuilder own = book.toBuilder().restrictTo(List.of(name));
    if (share < 1) {
      double volatility = Math.sqrt(share * book.dynamics().covariance(root, root));
      own.dynamics(
          Dynamics.builder().include(dynamics, same -> same).volatility(name, volatility).build());
    }
    if (book.tiers().stream().noneMatch(t -> dynamics.instruments().contains(t.instrument()))) {
      own.tier(withoutClients(book, root));
    }
    return own.build();
  }

  /** The meshes take their scales from a tier, so a pure hedge borrows one, and no client comes. */
  private static Tier withoutClients(Model book, int root) {
    Tier lent = book.tiers().get(0);
    List<String> instruments = book.layout().instruments();
    double units = book.weight(instruments.indexOf(lent.instrument())) / book.weight(root);
    List<Double> sizes = lent.sizes().stream().map(size -> size * units).toList();
    Demand none = lent.bid().withArrivalsScaled(0).withMarkouts(0);
    return new Tier(lent.name(), instruments.get(root), sizes, none, none);
  }

  /** Returns whether any two underlyings share a factor, a correlation or an impact. */
  private static boolean areRelated(Model book, List<Underlying> underlyings) {
    int[] holders = new int[book.dimension()];
    Arrays.fill(holders, -1);
    for (int k = 0; k < underlyings.size(); k++) {
      for (int entry : underlyings.get(k).entries) {
        if (holders[entry] >= 0) {
          return true;
        }
        holders[entry] = k;
      }
    }
    int instruments = book.instrumentCount();
    for (int i = 0; i < holders.length; i++) {
      for (int j = 0; j < holders.length; j++) {
        boolean hasImpact = i < instruments && j < instruments && book.impact(i, j) != 0;
        if (holders[i] != holders[j] && (hasImpact || book.dynamics().covariance(i, j) != 0)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns weights with which the sum of Q's slopes is in proportion to its trade in net risk. */
  private static double[] tradingWeights(Underlying underlying) {
    Model own = underlying.reduction.uninformed;
    RiccatiSystem system = Quadratics.atZero(own).system(own);
    double[] risks = underlying.theta.plane(underlying.theta.when(0)).fast();
    double[] weights = new double[own.instrumentCount()];
    Arrays.setAll(weights, i -> Math.max(system.m.get(i, i), 0) * risks[i]);
    if (Arrays.stream(weights).allMatch(weight -> weight == 0)) {
      weights[underlying.theta.main] = 1;
    }
    return weights;
  }
}
