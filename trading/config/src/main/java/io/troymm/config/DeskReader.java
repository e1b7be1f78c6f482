package io.troymm.config;

import static io.troymm.api.plugin.Range.POSITIVE;

import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.DeskTerms;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the {@code [desk]} table. */
final class DeskReader {
  private final Section desk;
  private DeskTerms terms = DeskTerms.DEFAULT;

  private DeskReader(Section desk) {
    this.desk = desk;
  }

  /** Returns the terms that could be read. Names go unchecked if there are no dynamics. */
  static DeskTerms read(Section desk, @Nullable Dynamics dynamics) {
    DeskReader reader = new DeskReader(desk);
    for (DeskSetting setting : DeskSetting.values()) {
      try {
        if (setting.isDuration()) {
          reader.readDuration(setting);
        } else if (setting.isByInstrument() && desk.raw(setting.key()) instanceof Map) {
          reader.readByInstrument(setting, dynamics);
        } else {
          reader.readNumber(setting);
        }
      } catch (InvalidInputException e) {
        desk.note(e);
      }
    }
    Boolean carry = desk.flag("track_carry");
    Boolean volatility = desk.flag("track_volatility");
    desk.finish();
    return reader
        .terms
        .withCarryTracking(carry == null || carry)
        .withVolatilityTracking(volatility != null && volatility);
  }

  private void readDuration(DeskSetting setting) {
    Double days = desk.duration(setting.key());
    if (days != null) {
      terms = terms.with(setting, days * Days.SECONDS);
    }
  }

  private void readNumber(DeskSetting setting) {
    Double value = desk.number(setting.key(), "", POSITIVE);
    if (value != null) {
      terms = terms.with(setting, value);
    }
  }

  private void readByInstrument(DeskSetting setting, @Nullable Dynamics dynamics) {
    Section table = desk.table(setting.key());
    for (String name : table.keys()) {
      Double value = table.number(name, "", POSITIVE);
      if (dynamics != null
          && table.knows(name, "instrument", name, setting.instruments(dynamics))
          && value != null) {
        terms = terms.with(setting, name, value);
      }
    }
  }
}
