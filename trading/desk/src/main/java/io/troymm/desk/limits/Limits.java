package io.troymm.desk.limits;

import io.troymm.desk.journal.StateCodec;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * The value of every setting that is in force. A journal stores them, so that a replay does not
 * depend on the defaults of the version that runs it.
 */
public final class Limits {
  private static final DeskSetting[] SETTINGS = DeskSetting.values();

  /** Each is indexed by instrument. One for the whole desk is repeated. */
  private final Map<DeskSetting, double[]> values = new EnumMap<>(DeskSetting.class);

  private boolean tracksCarry;
  private boolean tracksVolatility;

  private Limits(int instruments) {
    for (DeskSetting setting : SETTINGS) {
      values.put(setting, new double[instruments]);
    }
  }

  /** Returns a model's own settings, and defaults from its scales for the others. */
  public static Limits of(Model model) {
    Limits limits = new Limits(model.instrumentCount());
    DefaultLimits defaults = new DefaultLimits(model, limits);
    for (DeskSetting setting : SETTINGS) {
      Arrays.setAll(
          limits.row(setting),
          i ->
              model
                  .desk()
                  .get(setting, model.layout().instruments().get(i))
                  .orElseGet(() -> defaults.of(setting, i)));
    }
    limits.tracksCarry = model.desk().tracksCarry();
    limits.tracksVolatility = model.desk().tracksVolatility();
    return limits;
  }

  /** Reads what {@link #write} wrote. */
  public static Limits read(StateCodec codec) {
    Limits limits = new Limits(codec.number(0));
    for (int left = codec.number(0); left > 0; left--) {
      codec.numbers(limits.row(codec.constant(SETTINGS[0])));
    }
    limits.tracksCarry = codec.flag(false);
    limits.tracksVolatility = codec.flag(false);
    return limits;
  }

  /** Writes every value by its setting's name. */
  public void write(StateCodec codec) {
    codec.number(row(SETTINGS[0]).length);
    codec.number(SETTINGS.length);
    for (DeskSetting setting : SETTINGS) {
      codec.numbers(row(codec.constant(setting)));
    }
    codec.flag(tracksCarry);
    codec.flag(tracksVolatility);
  }

  /** Returns a setting for an instrument. */
  public double get(DeskSetting setting, int instrument) {
    return row(setting)[instrument];
  }

  /** Returns a setting of the whole desk. */
  public double get(DeskSetting setting) {
    return get(setting, 0);
  }

  /** Returns a duration in nanoseconds. */
  public long nanos(DeskSetting setting) {
    return Math.round(get(setting) * 1e9);
  }

  /** Returns whether carry is estimated from prices. */
  public boolean tracksCarry() {
    return tracksCarry;
  }

  /** Returns whether volatility is forecast from prices. */
  public boolean tracksVolatility() {
    return tracksVolatility;
  }

  private double[] row(DeskSetting setting) {
    return Objects.requireNonNull(values.get(setting));
  }
}
