package io.troymm.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.fixtures.Allocation;
import io.troymm.fixtures.Models;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.Arrays;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static final Model GOLD = Models.gold();
  private static final Policy POLICY = new RiccatiSolver().solve(GOLD);

  @Test
  void oneSeedGivesOneResultOnAnyNumberOfThreads() {
    String one = brief(new Sampling(700, 5, 1)).run(POLICY).toString();
    assertThat(brief(new Sampling(700, 5, 2)).run(POLICY)).hasToString(one);
    assertThat(brief(new Sampling(700, 5, 7)).run(POLICY)).hasToString(one);
    assertThat(brief(new Sampling(700, 6, 1)).run(POLICY)).doesNotHaveToString(one);
  }

  @Test
  void comparesPoliciesOnCommonRandomNumbers() {
    Model model = GOLD;
    Policy bold = POLICY;
    Policy careful = new RiccatiSolver().solve(Models.gold(4e-4));

    Simulation simulation = Simulation.of(model, Sampling.of(1_000, 1));
    Estimate first = simulation.run(bold).certaintyEquivalent();
    Estimate second = simulation.run(careful).certaintyEquivalent();
    Estimate gain = second.minus(first);

    assertThat(gain.value()).isGreaterThan(10 * gain.standardError());
    assertThat(gain.standardError())
        .isLessThan(Math.hypot(first.standardError(), second.standardError()) / 2);
  }

  @Test
  void refiningKeepsTheMarketAndTheClients() {
    Simulation simulation = brief(Sampling.of(500, 1));
    Performance standard = simulation.run(POLICY);
    Performance refined = simulation.refined(3).run(POLICY);
    for (Part part : new Part[] {Part.SPREAD, Part.BASIS}) {
      Estimate own = standard.pnlMean(part);
      assertThat(own.minus(refined.pnlMean(part)).standardError())
          .isPositive()
          .isLessThan(own.standardError() / 4);
    }
  }

  @Test
  void thePartsAndTheVolumesAddUp() {
    Performance result = brief(Sampling.of(100, 1)).run(POLICY);
    double parts =
        Arrays.stream(Part.values()).mapToDouble(part -> result.pnlMean(part).value()).sum();
    Estimate left = result.volume().minus(result.clientVolume()).minus(result.hedgeVolume("spot"));
    assertThat(parts).isCloseTo(result.pnlMean().value(), within(1e-8));
    assertThat(left.value()).isCloseTo(result.hedgeVolume("futures").value(), within(1e-8));
  }

  @Test
  void aLongerPathAllocatesNoMore() {
    Simulation held = Simulation.of(GOLD, new Sampling(2, 1, 1)).withPolicyHeld();
    long hour = Allocation.bytes(() -> held.run(POLICY));
    long day = Allocation.bytes(() -> held.lasting(1).run(POLICY));
    // A day has 30,000 more events than an hour, and the smallest object has 16 bytes.
    assertThat(day - hour).isLessThan(10_000);
  }

  @Test
  void warnsOfAPositionLimitThatWouldBind() {
    assertThat(withLimit(200).warnings())
        .anyMatch(text -> text.contains("passed a position limit"));
    assertThat(withLimit(1e6).warnings()).isEmpty();
  }

  @Test
  void refusesWhatDoesNotFit() {
    Simulation simulation = Simulation.of(GOLD, Sampling.of(2, 1));
    Model nested = Models.nestedGold(false);
    Model longer = GOLD.toBuilder().horizonDays(1).build();
    assertRefused(() -> simulation.run(new RiccatiSolver().solve(nested)), "factors [efp, mean]");
    assertRefused(() -> simulation.from(nested.flat()), "starting state");
    assertRefused(
        () -> simulation.from(GOLD.flat().withTime(GOLD.horizon())), "nothing to simulate");
    assertRefused(() -> simulation.lasting(1).run(POLICY), "passes the horizon");
    assertRefused(() -> simulation.lasting(Double.NaN), "duration");
    assertRefused(() -> simulation.refined(0), "refinement");
    assertRefused(() -> simulation.withPolicyHeld().lasting(1e6).run(POLICY), "limit of 1e9 steps");
    assertRefused(() -> Simulation.of(longer, Sampling.of(2, 1)).run(POLICY), "policy ends at 1h");
  }

  private static Performance withLimit(double limit) {
    InstrumentTerms terms = InstrumentTerms.of("oz", 2050).withPositionLimit(limit);
    Model limited = GOLD.toBuilder().terms("spot", terms).build();
    return Simulation.of(limited, Sampling.of(300, 1)).lasting(Days.parse("2m")).run(POLICY);
  }

  private static Simulation brief(Sampling sampling) {
    return Simulation.of(GOLD, sampling).lasting(Days.parse("15m"));
  }

  private static void assertRefused(ThrowingCallable call, String message) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
