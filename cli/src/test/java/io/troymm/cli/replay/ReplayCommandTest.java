package io.troymm.cli.replay;

import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.cli.Run;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.dealer.Ladder;
import io.troymm.desk.Desk;
import io.troymm.desk.Strategy;
import io.troymm.solver.Model;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayCommandTest {
  private static final long START = Instant.parse("2026-03-03T09:00:00Z").getEpochSecond();

  @TempDir Path folder;
  private Path journal;
  private double lastBid;

  private static Strategy strategy(ModelFile file, boolean hasSource) {
    Plugins plugins = Plugins.discover();
    Model model = file.model(plugins);
    return Strategy.of(model, file.solver(plugins), hasSource ? file.toText() : "");
  }

  /** Writes twenty ladders: the eleventh follows a bad tick, and the last five a swap. */
  private void record(boolean hasSource) {
    journal = folder.resolve("gold.journal");
    ModelFile gold = ModelFile.read(Run.GOLD).with("desk.net_limit=3000");
    try (Desk desk = Desk.builder(strategy(gold, hasSource)).quiet().journal(journal).open()) {
      Ladder ladder = desk.newLadder();
      desk.onClientFill(0, "1", 0, 1500, 2049);
      for (int second = 0; second < 20; second++) {
        if (second == 15 && hasSource) {
          desk.swap(strategy(gold.with("solver=two-scale"), true));
        }
        long now = (START + second) * 1_000_000_000L;
        desk.onPrice(now, 0, second == 10 ? 2070.5 : 2050);
        desk.onPrice(now, 1, 2058.2);
        desk.quote(now, ladder);
      }
      lastBid = ladder.bid(0);
    }
  }

  @Test
  void aJournalReplaysWithTheModelsThatItKeeps() {
    record(true);
    JsonNode json = troy("replay", journal, "--json").json();
    assertThat(json.get("events").asInt()).isEqualTo(62);
    assertThat(json.get("decisions").asInt()).isEqualTo(20);
    assertThat(json.get("mismatches").asInt()).isZero();
  }

  @Test
  void anotherPolicyIsAMismatch() {
    record(true);
    Run run = troy("replay", journal, "--set", "objective.risk_aversion=1e-3");
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("17 mismatches", "decision 3 at 2026-03-03T09:00:02Z: the bid");
  }

  @Test
  void aLadderIsExplainedByItsTimeOrItsNumber() {
    record(true);
    assertThat(troy("replay", journal, "--explain", "2026-03-03T10:00:10.5+01:00").text())
        .contains("Decision 11 at 2026-03-03T09:00:10Z")
        .containsPattern("spot +UNCONFIRMED_PRICE +2,070.5 +2,050");
    JsonNode last = troy("replay", journal, "--explain", 20, "--json").json().get("explanation");
    assertThat(last.get("policy_version").asInt()).isOne();
    assertThat(last.at("/policy_state/spot").asDouble()).isEqualTo(1500);
    assertThat(last.at("/quotes/0/price").asDouble())
        .isEqualTo(lastBid)
        .isCloseTo(
            2050 * (1 - last.at("/quotes/0/policy_offset_bp").asDouble() * 1e-4), within(0.01));
    assertThat(last.at("/quotes/8/status").asText()).isEqualTo("NET_LIMIT");
  }

  @Test
  void whatCannotBeReplayedIsNamed() {
    record(false);
    assertThat(troy("replay", journal).refusal()).contains("--model");
    assertThat(troy("replay", journal, "--model", Run.GOLD).text()).contains(" 0 mismatches");
    assertThat(troy("replay", journal, "--model", Run.GOLD, "--explain", 21).refusal())
        .contains("20 decisions");
    assertThat(troy("replay", journal, "--explain", "noon").refusal()).contains("with its zone");
    assertThat(troy("replay", journal, "--set", "desk.net_limit=1").refusal()).contains("limits");
    assertThat(troy("replay", Run.GOLD).refusal()).contains("is not a desk's journal");
    assertThat(troy("replay", folder.resolve("none")).refusal()).contains("does not exist");
  }
}
