package io.troymm.desk.journal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Writes or reads a snapshot. Each call takes the present value and returns the one to keep, so one
 * method states an object's layout for both directions: {@code time = codec.number(time)}.
 */
public final class StateCodec {
  private final boolean isReading;
  private ByteBuffer bytes;

  private StateCodec(ByteBuffer bytes, boolean isReading) {
    this.bytes = bytes.order(ByteOrder.LITTLE_ENDIAN);
    this.isReading = isReading;
  }

  /** Returns a codec that collects what it is given, for {@link #toBytes}. */
  public static StateCodec writer() {
    return new StateCodec(ByteBuffer.allocate(1 << 12), false);
  }

  /** Returns a codec that reads on from a buffer's position. */
  public static StateCodec reader(ByteBuffer bytes) {
    return new StateCodec(bytes, true);
  }

  /** Returns whether values are being replaced. */
  public boolean isReading() {
    return isReading;
  }

  /** Returns what has been written. */
  public byte[] toBytes() {
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  /** Exchanges a whole number. */
  public long number(long value) {
    if (isReading) {
      return bytes.getLong();
    }
    reserve(Long.BYTES).putLong(value);
    return value;
  }

  /** Exchanges a small whole number. */
  public int number(int value) {
    return (int) number((long) value);
  }

  /** Exchanges a number, bit for bit. */
  public double number(double value) {
    return Double.longBitsToDouble(number(Double.doubleToLongBits(value)));
  }

  /** Exchanges a flag. */
  public boolean flag(boolean value) {
    return number(value ? 1 : 0) != 0;
  }

  /** Exchanges an array's elements in place. */
  public void numbers(double[] values) {
    Arrays.setAll(values, i -> number(values[i]));
  }

  /** Exchanges text. */
  public String text(String value) {
    char[] chars = Arrays.copyOf(value.toCharArray(), number(value.length()));
    for (int i = 0; i < chars.length; i++) {
      if (isReading) {
        chars[i] = bytes.getChar();
      } else {
        reserve(Character.BYTES).putChar(chars[i]);
      }
    }
    return new String(chars);
  }

  /** Exchanges a constant by its name. */
  public <E extends Enum<E>> E constant(E value) {
    return Enum.valueOf(value.getDeclaringClass(), text(value.name()));
  }

  private ByteBuffer reserve(int count) {
    if (bytes.remaining() < count) {
      bytes = ByteBuffer.allocate(2 * bytes.capacity()).order(bytes.order()).put(bytes.flip());
    }
    return bytes;
  }
}
