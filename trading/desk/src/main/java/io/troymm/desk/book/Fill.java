package io.troymm.desk.book;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;

/** A trade with a client or in the market. One object is used again for every fill. */
public final class Fill {
  private static final int LONGEST_ID = 256;

  /** No sum of products of quantities and prices below this overflows. */
  private static final double LARGEST = 1e15;

  public String id = "";
  public boolean isHedge;

  /** 0 for a client's trade. */
  public long orderId;

  public long time;
  public int instrument;
  public double quantity;
  public double price;

  /** Makes this a client's trade. */
  public Fill ofClient(String fillId) {
    ofOrder(fillId, 0);
    isHedge = false;
    return this;
  }

  /** Makes this a fill of a hedge order. */
  public Fill ofOrder(String fillId, long order) {
    id = fillId;
    orderId = order;
    isHedge = true;
    return this;
  }

  /** Sets what was traded, and when. */
  public Fill at(long time, int instrument, double quantity, double price) {
    this.time = time;
    this.instrument = instrument;
    this.quantity = quantity;
    this.price = price;
    return this;
  }

  /** Refuses a fill that cannot be one. */
  public void check() {
    if (id.isEmpty() || id.length() > LONGEST_ID) {
      throw new InvalidInputException(
          "fillId", "has " + id.length() + " characters; it must have 1 to " + LONGEST_ID);
    }
    checkSize("quantity", quantity);
    checkSize("price", Checks.positive("price", price));
  }

  /** Refuses a number that is not finite, or is too large to be meant. */
  public static void checkSize(String name, double value) {
    if (Math.abs(Checks.finite(name, value)) >= LARGEST) {
      throw new InvalidInputException(name, "is " + value + "; its size must be below " + LARGEST);
    }
  }
}
