package io.troymm.desk.engine;

/**
 * The kinds of record. Each is its kind's byte and then these fields, little-endian:
 *
 * <pre>
 * MID       time: int64, instrument: int32, mid: float64
 * BID_ASK   time, instrument, bid, ask
 * LADDER    time, rungs: int32, then for each rung's bid and ask: price, status: int8
 * ORDERS    time, then for each instrument: quantity, status, and with a quantity its id: int64
 * FILL      time, is hedge: int8, order id, instrument, quantity, price, id: text
 * ORDER_END order id
 * COMMAND   command: int8, instrument, value
 * HORIZON   time
 * MODE      mode: text, reason: text
 * SWAP      source: text, limits
 * FOLLOW    for each instrument a volatility: float64, then the scale of the flow
 * </pre>
 *
 * <p>Text is its length as an int64, and then UTF-16. A status or a command is its ordinal.
 */
final class Records {
  static final byte MID = 1;
  static final byte BID_ASK = 2;
  static final byte LADDER = 3;
  static final byte ORDERS = 4;
  static final byte FILL = 5;
  static final byte ORDER_END = 6;
  static final byte COMMAND = 7;
  static final byte HORIZON = 8;
  static final byte MODE = 9;
  static final byte SWAP = 10;
  static final byte FOLLOW = 11;

  private Records() {}

  @SuppressWarnings("EnumOrdinal") // Both enums say that their order is stored.
  static byte code(Enum<?> constant) {
    return (byte) constant.ordinal();
  }
}
