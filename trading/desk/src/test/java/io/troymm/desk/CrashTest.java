package io.troymm.desk;

import static io.troymm.desk.Host.SPOT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a desk in a process of its own, and kills it or lets its disk fill. */
class CrashTest {
  private static final Strategy GOLD = Host.solve(Host.gold());

  @TempDir Path folder;

  /** Books clients numbered from where the journal says, and prints each that is acknowledged. */
  static final class Victim {
    public static void main(String[] args) {
      Desk desk =
          Desk.builder(GOLD).journal(Path.of(args[0])).segmentBytes(Long.parseLong(args[1])).open();
      Host host = new Host(desk);
      host.now =
          desk.resumePoint()
              .flatMap(ResumePoint::time)
              .map(time -> time.getEpochSecond() * Host.SECOND)
              .orElse(Host.START);
      host.rejects[SPOT] = true;
      try {
        for (long client = lastClient(desk) + 1; ; client++) {
          desk.onClientFill(host.now, Long.toString(client), SPOT, quantity(client), 2050);
          System.out.println(client);
          host.run(1);
        }
      } catch (UncheckedIOException e) {
        host.tick();
        System.out.println(host.bidStatus());
      }
    }
  }

  private static double quantity(long client) {
    return client % 2 == 0 ? 1000 + client : -1000 - client;
  }

  private static long lastClient(Desk desk) {
    return desk.resumePoint().flatMap(ResumePoint::lastClientFill).map(Long::valueOf).orElse(0L);
  }

  private List<String> command(long segmentBytes) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-XX:-UsePerfData",
        "-cp",
        System.getProperty("java.class.path"),
        Victim.class.getName(),
        folder.resolve("journal").toString(),
        Long.toString(segmentBytes));
  }

  private void assertHolds(long acknowledged) throws IOException {
    try (Desk desk = Desk.builder(GOLD).quiet().journal(folder.resolve("journal")).open()) {
      long last = lastClient(desk);
      assertThat(last).isBetween(acknowledged, acknowledged + 1);
      assertThat(desk.position(SPOT))
          .isEqualTo(LongStream.rangeClosed(1, last).mapToDouble(CrashTest::quantity).sum());
    }
    Replay replay = Replay.of(folder.resolve("journal"), source -> GOLD, (n, ladder, desk) -> {});
    assertThat(replay.decisions()).isPositive();
    assertThat(replay.mismatches()).isZero();
  }

  @Test
  void everyAcknowledgedFillOutlivesAKill() throws IOException, InterruptedException {
    Random random = new Random(1);
    for (int kill = 0; kill < Integer.getInteger("troy.kills", 6); kill++) {
      Process victim = new ProcessBuilder(command(kill % 2 == 0 ? 20_000 : 1 << 20)).start();
      long acknowledged = 0;
      try (BufferedReader lines = victim.inputReader(UTF_8)) {
        int left = 1 + random.nextInt(300);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          acknowledged = Long.parseLong(line);
          if (--left == 0) {
            LockSupport.parkNanos(random.nextInt(3_000_000));
            victim.toHandle().destroyForcibly();
          }
        }
        assertThat(left).as("clients that it did not live to book").isNotPositive();
      }
      victim.waitFor();
      assertHolds(acknowledged);
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDiskThatFillsHaltsTheDeskAndLosesNoAcknowledgedFill() throws IOException {
    List<String> limited = new ArrayList<>(List.of("sh", "-c", "ulimit -f 200; exec \"$@\"", "sh"));
    limited.addAll(command(1 << 30));
    try (BufferedReader reader = new ProcessBuilder(limited).start().inputReader(UTF_8)) {
      List<String> lines = reader.lines().toList();
      assertThat(lines).hasSizeGreaterThan(10).endsWith("HALTED");
      assertHolds(Long.parseLong(lines.get(lines.size() - 2)));
    }
  }
}
