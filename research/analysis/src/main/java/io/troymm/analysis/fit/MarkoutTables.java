package io.troymm.analysis.fit;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.TextTable;
import io.troymm.api.Days;
import io.troymm.api.Side;
import io.troymm.calibration.markout.MarkoutFit;
import io.troymm.calibration.markout.Markouts;
import io.troymm.calibration.markout.Markouts.Value;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Measured markouts in words and tables, which the terminal and the page share. */
public final class MarkoutTables {
  private static final MathContext DIGITS = new MathContext(5);

  private MarkoutTables() {}

  /** Says how the markouts on one underlying were measured. */
  public static String method(MarkoutFit fit) {
    return "Markouts are the bp by which spot moves against the dealer in the %s after a fill, from prices %s apart."
            .formatted(spell(fit.horizon()), spell(fit.resolution()))
        + (fit.unpricedFills() == 0
            ? ""
            : " Fills with no prices around them, which are left out: "
                + NumberText.fixed((double) fit.unpricedFills(), 0)
                + ".");
  }

  /** Returns a tier's level at each size that traded, and over all sizes. */
  public static TextTable levels(MarkoutFit.Tier tier) {
    Markouts both = tier.bothSides();
    List<List<String>> rows = new ArrayList<>();
    for (Markouts.Size size : both.sizes()) {
      String name = NumberText.plain(new BigDecimal(size.size(), DIGITS).doubleValue());
      rows.add(row(name, size.fills(), tier, markouts -> markouts.level(size.size())));
    }
    rows.add(row("all", both.fills(), tier, Markouts::level));
    return new TextTable(
        "Markouts of tier " + tier.name(),
        0,
        List.of("size", "fills", "markout", "std error", "bid", "std error", "ask", "std error"),
        List.of(),
        rows);
  }

  /** Says how far a tier's curve moves after the horizon. */
  public static String settling(MarkoutFit fit, MarkoutFit.Tier tier) {
    return "From %s to %s the markout moves by a further %s bp."
        .formatted(
            spell(fit.horizon()),
            spell(fit.horizon().multipliedBy(4)),
            String.join(" +/- ", cells(tier.bothSides().laterChange())));
  }

  private static List<String> row(
      String size, long fills, MarkoutFit.Tier tier, Function<Markouts, Value> level) {
    List<String> row = new ArrayList<>(List.of(size, NumberText.fixed((double) fills, 0)));
    row.addAll(cells(level.apply(tier.bothSides())));
    for (Side side : Side.values()) {
      Markouts own = tier.bySide().get(side);
      row.addAll(own == null ? List.of("", "") : cells(level.apply(own)));
    }
    return row;
  }

  private static List<String> cells(Value value) {
    return List.of(
        NumberText.fixed(value.estimate(), 3), NumberText.fixed(value.standardError(), 3));
  }

  private static String spell(Duration duration) {
    return Days.format(Days.of(duration));
  }
}
