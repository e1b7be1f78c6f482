package io.troymm.backtest;

import static io.troymm.backtest.Markets.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.backtest.LeftOutJump.Kind;
import io.troymm.calibration.Accrual;
import io.troymm.calibration.SyntheticMarket;
import io.troymm.carry.events.KnownRolls;
import io.troymm.marketdata.PriceSeries;
import io.troymm.simulation.Part;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JumpsTest {
  private static final Model MODEL = Markets.desk(0.3);
  private static final Instant JUMP = START.plus(Duration.ofHours(60));

  private static PriceSeries draw(SyntheticMarket market) {
    return market.noise(0.3).draw(START, Duration.ofDays(4), Duration.ofMinutes(15), 1);
  }

  private static Backtest backtest(Tape tape) {
    return Backtest.of(MODEL, new RiccatiSolver().solve(MODEL), tape);
  }

  /** Returns the basis P&amp;L into the row of the jump, on each of two paths. */
  private static double[] bookedOnTheJump(Tape tape) {
    double[] booked = new double[2];
    for (int path = 0; path < booked.length; path++) {
      List<Mark> marks = new ArrayList<>();
      backtest(tape).trace(Sampling.of(booked.length, 1), path, marks::add);
      int row = marks.stream().map(Mark::time).toList().indexOf(JUMP);
      booked[path] = marks.get(row).pnl(Part.BASIS) - marks.get(row - 1).pnl(Part.BASIS);
    }
    return booked;
  }

  @Test
  void aRollIsListedWithWhatItWouldHaveMadeAsARealMove() {
    PriceSeries prices = draw(Markets.gold().carry(Accrual.DAILY, 15, -1.5).roll(JUMP, 90));
    Tape rolled = Tape.of(MODEL, prices, CarryMode.TRACKED);
    KnownRolls none = KnownRolls.given(List.of(), List.of());
    double[] real = bookedOnTheJump(Tape.of(MODEL, prices, CarryMode.TRACKED, Instant.MIN, none));

    List<LeftOutJump> leftOut = Markets.run(backtest(rolled), 2, 1).leftOut();

    assertThat(leftOut).extracting(LeftOutJump::time).containsExactly(JUMP);
    assertThat(leftOut.get(0).kind()).isEqualTo(Kind.ROLL);
    assertThat(Markets.mean(real)).isNotZero();
    assertThat(leftOut.get(0).meanPnl()).isCloseTo(Markets.mean(real), withinPercentage(1));
    assertThat(leftOut.get(0).worstPnl())
        .isCloseTo(Math.min(real[0], real[1]), withinPercentage(1));
    assertThat(bookedOnTheJump(rolled)).containsExactly(new double[2], within(1e-6));
  }

  @Test
  void aFallInContangoIsNoRollAndThePositionBearsIt() {
    PriceSeries prices = draw(Markets.gold().carry(Accrual.DAILY, 45, -1.5).roll(JUMP, -30));
    Tape tape = Tape.of(MODEL, prices, CarryMode.TRACKED);

    assertThat(tape.rolls()).isEmpty();
    assertThat(tape.rowsSetAside()).isZero();
    assertThat(tape.warnings()).singleElement().asString().contains(JUMP.toString(), "--roll");
    assertThat(Math.abs(Markets.mean(bookedOnTheJump(tape)))).isGreaterThan(1000);
  }

  @Test
  void everyRowThatIsSetAsideBelongsToAListedJump() {
    PriceSeries prices =
        draw(Markets.gold().roll(JUMP, 90).flicker(Duration.ofHours(3)).spikes(2, 30));
    Tape tape = Tape.of(MODEL, prices, CarryMode.TRACKED);

    List<LeftOutJump> leftOut = Markets.run(backtest(tape), 2, 1).leftOut();

    assertThat(leftOut).extracting(LeftOutJump::kind).contains(Kind.values());
    UnderlyingTape rows = tape.parts.get(0);
    for (int row = rows.first + 1; row < rows.last; row++) {
      if (rows.isAccepted(row - 1) && !rows.isAccepted(row)) {
        assertThat(leftOut).extracting(LeftOutJump::time).contains(prices.time(row));
      }
    }
  }
}
