package io.troymm.calibration;

import static io.troymm.calibration.Markets.NESTED;
import static io.troymm.calibration.Markets.OU;
import static io.troymm.calibration.Markets.day;
import static io.troymm.calibration.Markets.draw;
import static io.troymm.calibration.Markets.estimate;
import static io.troymm.calibration.Markets.miss;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.calibration.FittedParameter.Status;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.dynamics.ou.Ou;
import io.troymm.marketdata.PriceSeries;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CalibratorTest {
  /** A third party's plugin: other names, no typical values, and two parameters that act as one. */
  private static final class Spring implements DynamicsProvider {
    static final Parameter VOLATILITY = Parameter.number("volatility", "", Range.POSITIVE, "");
    static final Parameter KICK = Parameter.number("kick", "", Range.POSITIVE, "");
    static final Parameter GAIN = Parameter.number("gain", "", Range.between(0.5, 2), "");
    static final Parameter STIFFNESS = Parameter.number("stiffness", "", Range.POSITIVE, "");
    static final Parameter FEEDBACK = Parameter.number("feedback", "", Range.ANY, "");

    @Override
    public String id() {
      return "spring";
    }

    @Override
    public String description() {
      return "A basis that swings, and pulls its underlying";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(VOLATILITY, KICK, GAIN, STIFFNESS, FEEDBACK);
    }

    @Override
    public Dynamics create(Parameters values) {
      return Dynamics.builder()
          .factor("speed", values.number(KICK) * values.number(GAIN))
          .factor("gap", 1)
          .instrument("onshore", values.number(VOLATILITY))
          .derivative("offshore", "onshore", "gap")
          .loading("gap", "speed", 1)
          .loading("speed", "gap", -values.number(STIFFNESS))
          .revertsTo("speed", 2, 0)
          .loading("onshore", "gap", values.number(FEEDBACK))
          .build();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LINEAR", "DAILY"})
  void recoversNestedDynamicsThroughEveryFlaw(Accrual accrual) {
    SyntheticMarket market =
        Markets.nested()
            .noise(0.6)
            .carry(accrual, 50, -1.5)
            .roll(day(30.4), 97)
            .flicker(Duration.ofHours(20))
            .spikes(0.3, 20)
            .breaks(true);

    Calibration fit = Calibrator.of(NESTED).fit(draw(market, 70, 15, 1));

    Markets.NESTED_TRUTH.forEach(
        (name, truth) -> assertThat(miss(fit, name, truth)).as(name).isLessThan(3));
    assertThat(miss(fit, Calibration.OBSERVATION_NOISE, 0.6)).isLessThan(3);
    assertThat(fit.carry().accrual()).isEqualTo(accrual);
    assertThat(fit.carry().rate()).isCloseTo(-1.5, within(3 * fit.carry().rateError()));
    assertThat(fit.carry().level())
        .isCloseTo(50 + 97 - 1.5 * 68, within(1.5 + 3 * fit.carry().levelError()));
    assertThat(fit.rolls())
        .singleElement()
        .satisfies(roll -> assertThat(roll.jump()).isCloseTo(97, within(3.0)));
    assertThat(estimate(fit, "long_run_mean").status()).isEqualTo(Status.IN_CARRY);
    assertThat(fit.dynamics().isFiltered(1)).isTrue();
    assertThat(fit.alternative(OU, Progress.NONE).aic()).isGreaterThan(fit.aic());
    assertThat(fit.warnings()).isEmpty();
  }

  @Test
  void withoutCarryTheLevelIsThePluginsMean() {
    Calibration fit =
        Calibrator.of(OU).fit(draw(Markets.of(Ou.of(140, 5, 8, 0, 3)).noise(0.3), 40, 30, 1));

    assertThat(fit.carry()).isEqualTo(new Carry(Accrual.NONE, 0, 0, 0, 0));
    assertThat(miss(fit, "efp_mean", 3)).isLessThan(3);
    assertThat(estimate(fit, "efp_mean").standardError())
        .isCloseTo(5.0 / 8 / Math.sqrt(40), withinPercentage(25));
    assertThat(fit.path().carry(17)).isCloseTo(0, within(1e-9));
  }

  @Test
  void spotAloneHasTheTextbookEstimateAndError() {
    PriceSeries prices = draw(Markets.ou(), 40, 15, 1);
    double squares = 0;
    for (int row = 1; row < prices.size(); row++) {
      squares += Math.pow(1e4 * Math.log(prices.spot(row) / prices.spot(row - 1)), 2);
    }
    double volatility = Math.sqrt(squares / prices.days(prices.size() - 1));
    double error = volatility / Math.sqrt(2.0 * (prices.size() - 1));

    Calibration fit = Calibrator.of(Markets.provider("brownian")).fit(prices);

    assertThat(fit.estimates()).hasSize(1);
    assertThat(fit.estimates().get(0).value()).isCloseTo(volatility, within(0.03 * error));
    assertThat(fit.estimates().get(0).standardError()).isBetween(0.99 * error, 1.25 * error);
  }

  @Test
  void fitsAThirdPartysDynamicsAndFlagsWhatOnlyActsTogether() {
    Map<String, Double> truth =
        Map.of("volatility", 30.0, "kick", 20.0, "gain", 1.0, "stiffness", 25.0, "feedback", -4.0);
    PriceSeries prices = draw(Markets.of(new Spring().create(truth)).noise(0.2), 60, 30, 1);

    Calibration free = Calibrator.of(new Spring()).accrual(Accrual.NONE).fit(prices);
    Calibration held =
        Calibrator.of(new Spring()).accrual(Accrual.NONE).hold("gain", 1).fit(prices);

    assertThat(estimate(free, "kick").standardError()).isInfinite();
    assertThat(free.warnings()).anyMatch(text -> text.startsWith("gain is not identified"));
    assertThat(held.logLikelihood()).isCloseTo(free.logLikelihood(), within(0.01));
    assertThat(estimate(held, "gain").status()).isEqualTo(Status.HELD);
    for (String name : List.of("volatility", "kick", "stiffness", "feedback")) {
      assertThat(miss(held, name, truth.get(name))).as(name).isLessThan(3);
    }
  }

  @Test
  void absentNoiseOftenLandsOnItsBoundWithAFiniteError() {
    int atBound = 0;
    for (int seed = 0; seed < 6; seed++) {
      Calibration fit =
          Calibrator.of(OU).accrual(Accrual.NONE).fit(draw(Markets.ou(), 10, 15, seed));
      FittedParameter noise = estimate(fit, Calibration.OBSERVATION_NOISE);
      assertThat(noise.standardError()).isBetween(0.02, 0.2);
      if (noise.status() == Status.AT_BOUND) {
        atBound++;
        assertThat(noise.value()).isZero();
        assertThat(fit.warnings())
            .anyMatch(text -> text.startsWith("observation_noise is at a bound"));
      }
    }
    assertThat(atBound).isPositive();
  }

  @Test
  void whiteNoiseIsNotTakenForFastReversion() {
    for (int seed = 0; seed < 4; seed++) {
      PriceSeries prices = draw(Markets.of(Ou.of(140, 0, 8)).noise(0.6), 2, 1, seed);
      assertThat(Calibrator.of(OU).accrual(Accrual.NONE).fit(prices).observationNoise())
          .isGreaterThan(0.5);
    }
  }

  @Test
  void aMeanThatDoesNotMoveIsFlagged() {
    Calibration fit = Calibrator.of(NESTED).fit(draw(Markets.ou().noise(0.5), 20, 30, 1));
    assertThat(fit.converged()).isTrue();
    assertThat(fit.warnings()).anyMatch(text -> text.startsWith("mean_"));
  }

  @Test
  void residualsShowAModelThatIsTooSimple() {
    PriceSeries prices = draw(Markets.nested().noise(1), 30, 15, 1);
    Calibration fit = Calibrator.of(OU).hold(Calibration.OBSERVATION_NOISE, 0).fit(prices);
    assertThat(fit.warnings()).anyMatch(text -> text.contains("efp are autocorrelated"));
  }

  @Test
  void aRightModelExpectsTheMovesThatAreSeen() {
    Calibration fit = Calibrator.of(OU).fit(draw(Markets.ou().noise(0.5).breaks(true), 60, 30, 2));
    assertThat(fit.path().moves())
        .hasSizeGreaterThan(5)
        .allSatisfy(
            move -> assertThat(move.fitted()).isCloseTo(move.observed(), withinPercentage(12)));
  }

  @Test
  void thinningKeepsTheLastRowAndTheRoll() {
    PriceSeries prices = draw(Markets.ou().noise(0.5).roll(day(4), 60), 10, 1, 1);

    Calibration fit = Calibrator.of(OU).mostRows(1000).fit(prices);

    assertThat(fit.rows()).isBetween(900, 1000);
    assertThat(fit.path().time(fit.rows() - 1)).isEqualTo(prices.time(prices.size() - 1));
    assertThat(fit.rolls().get(0).time()).isEqualTo(day(4));
    assertThat(miss(fit, "efp_volatility", 5)).isLessThan(3);
    assertThat(fit.warnings()).anyMatch(text -> text.contains("one row in 15"));
  }

  @Test
  void refusesPricesThatSayNothing() {
    PriceSeries prices = draw(Markets.ou(), 5, 60, 1);
    assertThatThrownBy(() -> Calibrator.of(OU).fit(prices.slice(0, 29)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("29 rows");
    assertThatThrownBy(
            () -> Calibrator.of(OU).fit(Markets.plus(prices, row -> -prices.basisBp(row))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("never changes");
  }
}
