package io.troymm.cli.replay;

import io.troymm.analysis.format.NumberText;
import io.troymm.api.Side;
import io.troymm.cli.output.Table;
import io.troymm.desk.DeskReport;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.OptionalDouble;

/** An explanation for a terminal, from the prices to the quotes. */
final class ExplanationText {
  private ExplanationText() {}

  static void print(Explanation explanation, PrintWriter out) {
    DeskReport desk = explanation.desk();
    out.println();
    out.println(
        ("Decision " + explanation.decision() + " at " + explanation.time())
            + (", by policy " + explanation.policyVersion() + " in the mode " + desk.mode())
            + (desk.reason().isEmpty() ? "" : ": " + desk.reason()));
    desk.lastFailure().ifPresent(failure -> out.println("The policy last failed with " + failure));

    Table prices = new Table(2, "", "status", "latest", "confirmed", "carry (bp)");
    Table book = new Table(1, "", "position", "working", "room to buy", "room to sell");
    for (DeskReport.Instrument one : desk.instruments()) {
      prices.row(
          one.name(),
          one.priceStatus().name(),
          text(one.latestPrice()),
          text(one.confirmedPrice()),
          NumberText.fixed(one.carry(), 2));
      book.row(
          one.name(),
          NumberText.plain(one.position()),
          NumberText.plain(one.working()),
          NumberText.plain(one.room(Side.BID)),
          NumberText.plain(one.room(Side.ASK)));
    }
    Table seen = new Table(1, "", "value");
    explanation.seen().forEach((name, value) -> seen.row(name, NumberText.fixed(value, 2)));
    Table quotes = new Table(3, "tier", "side", "status", "size", "policy's offset (bp)", "price");
    for (Explanation.Line line : explanation.lines()) {
      quotes.row(
          line.rung().tier(),
          line.side().name().toLowerCase(Locale.ROOT),
          line.status().name(),
          NumberText.plain(line.rung().size()),
          line.policyOffset().isEmpty()
              ? "-"
              : NumberText.fixed(line.policyOffset().getAsDouble(), 3),
          text(line.price()));
    }
    print("Prices", prices, out);
    print("Positions, and the room under the limits", book, out);
    print("What the policy was shown: positions with working orders, and factors in bp", seen, out);
    print("Quotes: the policy's offset from the latest price, rounded to the tick", quotes, out);
  }

  private static void print(String title, Table table, PrintWriter out) {
    out.println();
    out.println(title);
    table.print(out);
  }

  private static String text(OptionalDouble value) {
    return value.isEmpty() ? "-" : NumberText.plain(value.getAsDouble());
  }
}
