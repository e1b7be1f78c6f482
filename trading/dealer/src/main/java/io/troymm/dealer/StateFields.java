package io.troymm.dealer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.troymm.api.Checks;
import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Layout;
import io.troymm.dynamics.KalmanFilter;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Names the numbers inside a dealer, to copy them to and from a {@link SavedState}. */
final class StateFields {
  private static final String CLOCK = "clock";
  private static final String FILTER_TIME = "filter_time";
  private static final String FILTER = "filter";

  /** One number for each instrument or factor. */
  @SuppressWarnings("ArrayRecordComponent") // A view of the dealer's own array.
  private record Field(String key, double[] values, boolean signed) {}

  private final PriceState market;
  private final Map<String, String> names = new LinkedHashMap<>();
  private final List<Field> fields;
  private final List<Fault> faults = new ArrayList<>();

  StateFields(Layout layout, PriceState market, Book book, OrderSlicer hedger) {
    this.market = market;
    names.put("instruments", encode(layout.instruments()));
    names.put("factors", encode(layout.factors()));
    fields =
        List.of(
            new Field("positions", book.positions, true),
            new Field("working_buys", book.buying, false),
            new Field("working_sells", book.selling, false),
            new Field("accrued_hedges", hedger.owed, true),
            new Field("carries", market.carries, true),
            new Field("filter_prices", market.anchors, false));
  }

  SavedState save(KalmanFilter filter) {
    Map<String, String> values = new LinkedHashMap<>(names);
    values.put(CLOCK, Long.toString(market.clock));
    fields.forEach(field -> values.put(field.key(), write(field.values())));
    values.put(FILTER_TIME, Long.toString(market.filterTime));
    values.put(FILTER, write(filter.state()));
    return new SavedState(values);
  }

  /** Checks everything before it changes anything. */
  void restore(SavedState saved, KalmanFilter filter) {
    Map<String, String> given = saved.values();
    checkKeys(given, save(filter).values());
    List<double[]> numbers = fields.stream().map(field -> numbers(given, field)).toList();
    double[] filterState = numbers(given, new Field(FILTER, filter.state(), true));
    long clock = time(given, CLOCK);
    long filterTime = time(given, FILTER_TIME);
    throwFaults();

    filter.restore(filterState);
    for (int f = 0; f < fields.size(); f++) {
      System.arraycopy(numbers.get(f), 0, fields.get(f).values(), 0, numbers.get(f).length);
    }
    market.clock = clock;
    market.filterTime = filterTime;
  }

  private void checkKeys(Map<String, String> given, Map<String, String> own) {
    for (String key : given.keySet()) {
      if (!own.containsKey(key)) {
        fault(key, Checks.unknown("key", key, own.keySet()));
      }
    }
    own.forEach(
        (key, value) -> {
          if (!given.containsKey(key)) {
            fault(key, "is missing");
          } else if (names.containsKey(key) && !value.equals(given.get(key))) {
            fault(key, "are [" + given.get(key) + "], but this model has [" + value + "]");
          }
        });
    throwFaults();
  }

  private double[] numbers(Map<String, String> given, Field field) {
    String text = given.getOrDefault(field.key(), "");
    String[] words = text.isEmpty() ? new String[0] : text.split("\\s+");
    double[] numbers = Arrays.stream(words).mapToDouble(StateFields::number).toArray();
    if (numbers.length != field.values().length
        || !Arrays.stream(numbers)
            .allMatch(x -> Double.isFinite(x) && (field.signed() || x >= 0))) {
      String kind = field.signed() ? " finite numbers" : " finite numbers, none negative";
      fault(field.key(), "is \"" + text + "\"; it must be " + field.values().length + kind);
    }
    return numbers;
  }

  private static double number(String word) {
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private long time(Map<String, String> given, String key) {
    try {
      return Long.parseLong(given.getOrDefault(key, ""));
    } catch (NumberFormatException e) {
      fault(key, "is \"" + given.get(key) + "\"; it must be a whole number of nanoseconds");
      return PriceState.NEVER;
    }
  }

  private void fault(String key, String message) {
    faults.add(new Fault("saved state, " + key, message));
  }

  private void throwFaults() {
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
  }

  private static String write(double[] numbers) {
    return Arrays.stream(numbers).mapToObj(Double::toString).collect(joining(" "));
  }

  private static String encode(List<String> names) {
    return names.stream().map(name -> URLEncoder.encode(name, UTF_8)).collect(joining(" "));
  }
}
