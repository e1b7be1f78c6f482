package io.troymm.simulation;

import static io.troymm.simulation.Agreement.assertAgrees;

import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Riccati policy on gold, against an independent simulation with steps of 0.1 s. */
class GoldReferenceTest {
  /** The bias that the manual states, in bp·oz. */
  private static final double BIAS = 10;

  /** The spot hedge lasts seconds, and Euler steps of 0.1 s overstate it by about this share. */
  private static final double REFERENCE_SPOT_HEDGE_BIAS = 0.01;

  private static final double REFERENCE_PATHS = 40_000;
  private static final double REFERENCE_SPOT_ONLY_PATHS = 6_000;

  record Reference(
      double riskAversion,
      double equivalent,
      double equivalentError,
      double mean,
      double deviation,
      double clients,
      double spotHedge,
      double futuresHedge,
      double spotOnlyMean,
      double spotOnlyDeviation) {}

  private static final Reference PAPER =
      new Reference(3e-4, -6_239, 13, 8_803, 9_944, 29_094, 326, 6_172, 7_292, 9_288);

  static Stream<Reference> references() {
    return Stream.of(
        new Reference(1e-4, -1_753, 14, 11_042, 15_964, 36_003, 249, 5_249, 9_636, 14_655),
        PAPER,
        new Reference(1e-3, -11_110, 40, 6_196, 5_710, 20_648, 535, 6_063, 4_505, 5_187));
  }

  @Test
  void agreesAtThePapersRiskAversion() {
    check(PAPER, 3_000);
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("references")
  void agreesClosely(Reference reference) {
    check(reference, 40_000);
  }

  private static void check(Reference reference, int paths) {
    Model model = Models.gold(reference.riskAversion());
    Performance result = run(model, paths);
    assertAgrees(
        result.certaintyEquivalent(), reference.equivalent(), reference.equivalentError(), BIAS);
    // The other references have no stated error. Theirs is taken as ours would be on their paths.
    double scale = Math.sqrt(paths / REFERENCE_PATHS);
    assertNear(result.pnlMean(), reference.mean(), scale, BIAS);
    assertNear(result.pnlDeviation(), reference.deviation(), scale, BIAS);
    assertNear(result.clientVolume(), reference.clients(), scale, 0);
    double stepBias = REFERENCE_SPOT_HEDGE_BIAS * reference.spotHedge();
    assertNear(result.hedgeVolume("spot"), reference.spotHedge(), scale, stepBias);
    assertNear(result.hedgeVolume("futures"), reference.futuresHedge(), scale, 0);

    Performance spotOnly = run(model.toBuilder().withoutHedge("futures").build(), paths / 2);
    scale = Math.sqrt(paths / 2.0 / REFERENCE_SPOT_ONLY_PATHS);
    assertNear(spotOnly.pnlMean(), reference.spotOnlyMean(), scale, BIAS);
    assertNear(spotOnly.pnlDeviation(), reference.spotOnlyDeviation(), scale, BIAS);
  }

  private static void assertNear(Estimate estimate, double reference, double scale, double bias) {
    assertAgrees(estimate, reference, scale * estimate.standardError(), bias);
  }

  private static Performance run(Model model, int paths) {
    return Simulation.of(model, Sampling.of(paths, 1)).run(new RiccatiSolver().solve(model));
  }
}
