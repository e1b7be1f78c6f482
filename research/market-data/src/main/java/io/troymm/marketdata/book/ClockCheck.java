package io.troymm.marketdata.book;

import io.troymm.marketdata.PriceSeries;
import io.troymm.marketdata.prices.LeadLagCheck;
import io.troymm.marketdata.prices.Leg;
import java.util.List;

/** Looks for a wrong clock between two underlyings, which would hide their correlation. */
public final class ClockCheck {
  private ClockCheck() {}

  /** Returns a warning for each shift of the first at which the spot returns line up better. */
  public static List<String> warnings(
      String name, PriceSeries prices, String otherName, PriceSeries other) {
    String zones = "--zone " + name + "=ZONE and --zone " + otherName + "=ZONE";
    return LeadLagCheck.warnings(
        Leg.spotOf(prices),
        Leg.spotOf(other),
        new LeadLagCheck.Wording(
            "the returns of " + name + " and " + otherName,
            name,
            zones,
            zones + ", and likewise --bar-stamp"));
  }
}
