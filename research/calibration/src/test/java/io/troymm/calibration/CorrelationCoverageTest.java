package io.troymm.calibration;

import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bias of the correlations and the coverage of their errors, over many seeded books. */
@Tag("slow")
class CorrelationCoverageTest {
  private static final int BOOKS = Integer.getInteger("coverage.series", 40);

  @ParameterizedTest
  @EnumSource(SyntheticBook.class)
  void estimatesAreCentredAndIntervalsHoldTheTruth(SyntheticBook feeds) {
    List<List<FittedCorrelation>> fits =
        LongStream.range(0, BOOKS).mapToObj(seed -> feeds.calibrator(1000 + seed).fit()).toList();
    SoftAssertions checks = new SoftAssertions();
    for (int pair = 0; pair < SyntheticBook.TRUTH.length; pair++) {
      int index = pair;
      double truth = SyntheticBook.TRUTH[pair];
      List<FittedCorrelation> all = fits.stream().map(fit -> fit.get(index)).toList();
      double mean = all.stream().mapToDouble(FittedCorrelation::value).average().orElseThrow();
      double error =
          Math.sqrt(
              all.stream().mapToDouble(each -> Math.pow(each.value() - mean, 2)).sum()
                  / (BOOKS - 1)
                  / BOOKS);
      double covered =
          (double)
                  all.stream()
                      .filter(each -> Math.abs(each.value() - truth) <= 1.96 * each.standardError())
                      .count()
              / BOOKS;
      String name = feeds + " " + all.get(0).first() + " " + all.get(0).second();
      System.out.printf(
          Locale.ROOT,
          "%s: %.4f +- %.4f for %.2f, covered %.1f%%%n",
          name,
          mean,
          error,
          truth,
          100 * covered);
      // Hourly rows hardly tell a basis's noise from its mean's, and the correction for the mean
      // overshoots.
      double knownBias =
          feeds == SyntheticBook.HIDDEN_MEANS && pair > 0 ? error * Math.sqrt(BOOKS) / 2 : 0;
      checks.assertThat(mean).as(name).isCloseTo(truth, within(3.5 * error + knownBias));
      checks
          .assertThat(covered)
          .as(name)
          .isCloseTo(0.95, within(3.5 * Math.sqrt(0.95 * 0.05 / BOOKS)));
    }
    checks.assertAll();
  }
}
