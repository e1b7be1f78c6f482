package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.State;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.dealer.Dealer;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.SavedState;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Models and dealer states of the release open whole, and mean what they meant to it. */
class StoredFilesTest {
  private static final Plugins PLUGINS = Plugins.discover();

  @Test
  void theModelFromInitIsThePapersGold() throws IOException {
    ModelFile file = ModelFile.read(Release.file("init.toml"));
    Model model = file.model(PLUGINS);
    assertThat(file.solverId()).isEqualTo("riccati");
    assertThat(file.solver(PLUGINS).solve(model).value(0, model.flat().toVector()))
        .isCloseTo(10_626.739399009302, within(1e-6));
  }

  @Test
  void theCalibratedModelKeepsItsTiersTermsAndQuotes() {
    ModelFile file = ModelFile.read(Release.file("calibrated.toml"));
    Model model = file.model(PLUGINS);
    assertThat(model.flows())
        .extracting(Flow::arrivalsPerDay)
        .hasSize(10)
        .startsWith(1658.2419695400388)
        .endsWith(86.3466708129462);
    assertThat(model.basisTerms("efp").carry()).isEqualTo(73.8825397593275);
    assertThat(model.basisTerms("efp").observationNoise()).isEqualTo(0.4928791309234461);
    assertThat(model.terms(1).lotSize()).hasValue(100);
    double[] state = {1000, 0, 0, 0};
    assertThat(file.solver(PLUGINS).solve(model).offset(0, state, 0))
        .isCloseTo(0.7458118353993687, within(1e-9));
  }

  @Test
  void theDealerStateGoesOnAsItDidInTheRelease() throws IOException {
    ModelFile file = ModelFile.read(Release.file("calibrated.toml"));
    Model model = file.model(PLUGINS);
    Dealer dealer = Dealer.of(model, file.solver(PLUGINS).solve(model), Duration.ofSeconds(5));
    dealer.restore(SavedState.read(Release.file("dealer.state")));
    assertThat(new double[] {dealer.position(0), dealer.position(1)}).containsExactly(5240, -3300);
    assertThat(new double[] {dealer.working(0), dealer.working(1)}).containsExactly(-150, -300);
    assertThat(dealer.carry("efp")).isEqualTo(22);

    long time = 1_705_072_201_000_000_000L;
    dealer.onPrice(time, 0, 2056.00);
    dealer.onPrice(time, 1, 2060.80);
    Ladder ladder = dealer.newLadder();
    dealer.quote(time, ladder);
    State state = dealer.state();
    assertThat(state.factor("efp")).isCloseTo(1.3657040678792467, within(1e-9));
    assertThat(state.factor("mean")).isCloseTo(1.3195751890688456, within(1e-9));
    assertThat(new double[] {ladder.bid(0), ladder.ask(0), ladder.bid(4), ladder.ask(4)})
        .containsExactly(2055.78, 2055.99, 2055.7, 2056.05);
  }
}
