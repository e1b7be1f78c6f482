package io.troymm.desk;

import static io.troymm.desk.Host.FUTURES;
import static io.troymm.desk.Host.SPOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import io.troymm.dealer.Status;
import io.troymm.fixtures.Models;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final Strategy GOLD = Host.solve(Host.gold());

  @TempDir Path folder;

  private Path file() {
    return folder.resolve("gold.journal");
  }

  private DeskBuilder builder() {
    return Desk.builder(GOLD).quiet().journal(file());
  }

  private Replay replay(Path from, Strategy strategy) throws IOException {
    return Replay.of(from, source -> strategy, (decision, ladder, desk) -> {});
  }

  private static Host trade(Desk desk, int clients) {
    Host host = new Host(desk);
    Random random = new Random(1);
    for (int client = 0; client < clients; client++) {
      host.spot += 0.1 * random.nextGaussian();
      host.gap += 0.3 * random.nextGaussian();
      host.run(5).client(100 * (random.nextInt(41) - 20));
    }
    return host;
  }

  @Test
  void aRestartKeepsTheBookTheModeAndTheIds() {
    DeskReport before;
    Host host;
    try (Desk desk = builder().open()) {
      assertThat(desk.resumePoint()).isEmpty();
      host = trade(desk, 30);
      host.answers[FUTURES] = false;
      desk.onClientFill(host.now, "last", SPOT, 5000, 2050);
      host.run(2).desk.halt("audit");
      before = desk.report();
    }
    Strategy warier = Host.solve(Host.gold().toBuilder().riskAversion(1e-3).build());
    try (Desk desk = Desk.builder(warier).quiet().journal(file()).open()) {
      ResumePoint point = desk.resumePoint().orElseThrow();
      assertThat(point.lastClientFill()).contains("last");
      assertThat(point.time()).contains(Instant.ofEpochSecond(0, host.now));
      assertThat(point.openOrders()).isNotEmpty().isEqualTo(before.openOrders());
      assertThat(desk.report().reason()).isEqualTo("audit");
      assertThat(desk.report().pnl()).isEqualTo(before.pnl());
      assertThat(desk.onClientFill(host.now, "last", SPOT, 5000, 2050)).isFalse();
      assertThat(desk.position(SPOT)).isEqualTo(before.instruments().get(SPOT).position());

      host.desk = desk;
      desk.resume();
      desk.quote(host.now, host.ladder);
      assertThat(host.bidStatus()).isEqualTo(Status.NO_PRICE);
      host.spot *= 1.01;
      host.tick();
      assertThat(host.bidStatus()).as("the guard remembers").isEqualTo(Status.UNCONFIRMED_PRICE);
      host.run(10);
      assertThat(desk.report().openOrders().stream().map(OpenOrder::id))
          .doesNotHaveDuplicates()
          .hasSizeGreaterThan(point.openOrders().size());
    }
  }

  @Test
  void aJournalChangesNoDecisionAndReplaysFromAnyOfItsFiles() throws IOException {
    Host plain = trade(Desk.builder(GOLD).quiet().open(), 60);
    try (Desk desk = builder().segmentBytes(50_000).open()) {
      assertThat(trade(desk, 60).ladder).hasToString(plain.ladder.toString());
      assertThat(desk.report().pnl()).isEqualTo(plain.desk.report().pnl());
    }
    Replay whole = replay(file(), GOLD);
    assertThat(whole.decisions()).isEqualTo(60 * 20 * 2);
    assertThat(whole.mismatches()).isZero();
    assertThat(whole.warnings()).isEmpty();
    Replay later = replay(folder.resolve("gold.journal.2"), GOLD);
    assertThat(later.decisions()).isBetween(1L, whole.decisions() - 1);
    assertThat(later.mismatches()).isZero();

    Replay other = replay(file(), Host.solve(Host.gold().toBuilder().riskAversion(4e-4).build()));
    assertThat(other.mismatches()).isPositive();
    assertThat(other.firstMismatches().get(0)).contains("in tier default was 20", "and is now");

    Files.delete(folder.resolve("gold.journal.1"));
    assertThatThrownBy(() -> replay(file(), GOLD))
        .hasMessageContaining("journal.1: does not exist");
    Files.delete(file());
    try (Desk desk = builder().open()) {
      assertThat(desk.position(SPOT)).as("old files may go").isEqualTo(plain.desk.position(SPOT));
    }
  }

  @Test
  void aTailThatIsTornAtAnyByteLosesOnlyTheLastRecord() throws IOException {
    long[] ends = new long[4];
    try (Desk desk = builder().open()) {
      ends[0] = Files.size(file());
      for (int fill = 1; fill <= 3; fill++) {
        desk.onClientFill(Host.START, "fill " + fill, SPOT, 1, 2050);
        ends[fill] = Files.size(file());
      }
    }
    byte[] whole = Files.readAllBytes(file());
    for (int length = (int) ends[1]; length <= whole.length; length++) {
      long cut = length;
      long fills = Arrays.stream(ends).filter(end -> end <= cut).count() - 1;
      Files.deleteIfExists(folder.resolve("gold.journal.1"));
      // A power cut can leave the file longer than what reached the disk.
      Files.write(file(), Arrays.copyOf(Arrays.copyOf(whole, length), length + length % 2 * 5000));
      try (Desk desk = builder().open()) {
        long booked = (long) desk.position(SPOT);
        // Zeros can complete a record whose last byte is zero.
        assertThat(booked)
            .isBetween(fills, length + 1 == ends[(int) Math.min(3, fills + 1)] ? fills + 1 : fills);
        ResumePoint point = desk.resumePoint().orElseThrow();
        assertThat(point.lastClientFill()).contains("fill " + booked);
        assertThat(point.tornBytes()).isEqualTo(Files.size(file()) - ends[(int) booked]);
      }
    }
    assertThat(replay(file(), GOLD).mismatches()).isZero();
  }

  @Test
  void damageBeforeTheEndIsRefusedAndNothingIsWritten() throws IOException {
    try (Desk desk = builder().open()) {
      trade(desk, 3).client(100);
    }
    byte[] whole = Files.readAllBytes(file());
    for (int offset = 0; offset < whole.length - 70; offset += 37) {
      byte[] damaged = whole.clone();
      damaged[offset] ^= 0x10;
      Files.write(file(), damaged);
      assertThatThrownBy(builder()::open)
          .isInstanceOf(InvalidInputException.class)
          .hasMessageContaining("gold.journal: ");
    }
    assertThat(folder.resolve("gold.journal.1")).doesNotExist();
  }

  @Test
  void theWrongFileOrModelOrASecondDeskIsRefused() throws IOException {
    try (Desk desk = builder().open()) {
      desk.setPosition(SPOT, 1);
      assertThatThrownBy(builder()::open).hasMessageContaining("another desk is writing");
    }
    builder().open().close();
    Strategy silver = Host.solve(Host.gold().toBuilder().name("XAGUSD").build());
    assertThatThrownBy(Desk.builder(silver).journal(file())::open)
        .hasMessageContaining("another asset");
    assertThatThrownBy(Desk.builder(Host.solve(Models.book(2, 0))).journal(file())::open)
        .hasMessageContaining("another model");
    assertThatThrownBy(Desk.builder(GOLD).journal(folder.resolve("gold.journal.1"))::open)
        .hasMessageContaining("is segment 1");
    Path prices = Files.writeString(folder.resolve("prices.csv"), "time,spot\n");
    assertThatThrownBy(Desk.builder(GOLD).newJournal(prices)::open)
        .hasMessageContaining("is not a desk's journal");
    assertThat(prices).hasContent("time,spot");
  }

  @Test
  void aJournalThatCannotBeWrittenHaltsTheDeskUntilItCan() throws IOException {
    Path obstacle = folder.resolve("gold.journal.new");
    double position;
    try (Desk desk = builder().segmentBytes(20_000).open()) {
      Files.createDirectories(obstacle.resolve("in the way"));
      Host host = new Host(desk).run(60);
      assertThatThrownBy(() -> host.client(700)).isInstanceOf(UncheckedIOException.class);
      assertThat(host.run(1).bidStatus()).isEqualTo(Status.HALTED);
      assertThatThrownBy(desk::resume).hasMessageContaining("cannot be written");
      assertThat(host.run(1).desk.report().reason()).contains("the journal cannot be written");

      Files.delete(obstacle.resolve("in the way"));
      desk.resume();
      assertThat(host.run(1).bidStatus()).isEqualTo(Status.OK);
      assertThat(host.net()).isBetween(600.0, 700.0);
      position = desk.position(SPOT);
    }
    try (Desk desk = builder().open()) {
      assertThat(desk.position(SPOT)).isEqualTo(position);
    }
    Replay replay = replay(file(), GOLD);
    assertThat(replay.mismatches()).isZero();
    assertThat(replay.warnings()).singleElement().asString().contains("are not in the journal");
  }
}
