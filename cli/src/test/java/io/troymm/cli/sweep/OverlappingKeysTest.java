package io.troymm.cli.sweep;

import static io.troymm.cli.Run.GOLD;
import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.cli.Run;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every row of a sweep has the values that label it. */
class OverlappingKeysTest {
  private static final String TABLE = "hedge.futures={type='linear-quadratic',psi=0.2,eta=3e-8}";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "hedge.futures.psi=0.1,0.2|hedge.\"futures\".psi=0.3|given twice",
        "hedge.futures.psi=0.1,0.2|hedge . futures . 'psi'=0.3|given twice",
        "hedge.futures.psi=0.1,0.2|" + TABLE + "|overlap",
        "hedge.futures.psi=0.1,0.2|hedge=none|overlap",
        TABLE + "|hedge.futures.psi=0.1,0.2|overlap",
        "objective.terminal_penalty=none|objective.terminal_penalty.spot=0.1|overlap",
        "hedge.futures.psi=0.1|\"solver\"=two-scale|--solver A,B"
      })
  void keysThatOverlapAreRefused(String first, String second, String message) {
    assertThat(sweep("--vary=" + first, "--vary=" + second).refusal()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "--vary=" + TABLE + "|--vary=hedge.futures.impact=0,1e-7",
        "--set=" + TABLE + "|--vary=hedge.futures.psi=0.1,0.2",
        "--vary=name=a,b|--vary=hedge.futures.psi=0.1"
      })
  void aKeyMayRefineATable(String first, String second) {
    Run run = sweep(first, second);

    assertThat(run.text()).contains("Cases: 2");
    assertThat(run.err()).doesNotContain("no effect", "failed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hedge.'futures'.psi=0.1", TABLE})
  void anAssignmentThatIsReplacedEarnsAWarning(String varied) {
    assertThat(sweep("--set=hedge.futures.psi=0.3", "--vary=" + varied).err())
        .contains("warning: --set hedge.futures.psi=0.3 has no effect");
  }

  private Run sweep(String first, String second) {
    return troy("sweep", GOLD, first, second, "--paths=4", "--out", folder.resolve("out.csv"));
  }
}
