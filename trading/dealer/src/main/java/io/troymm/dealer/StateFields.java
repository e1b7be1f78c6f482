package io.troymm.dealer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.troymm.api.InvalidInputException;
import io.troymm.solver.Model;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Names the numbers inside a dealer, to copy them to and from a {@link SavedState}. */
record StateFields(
    Model model,
    PriceState market,
    FactorEstimator estimator,
    HostSettings settings,
    Book book,
    OrderSlicer hedger) {
  private static final String MODEL = "model";
  private static final String REFERENCE_PRICES = "reference_prices";
  private static final String CLOCK = "clock";
  private static final String PRICES = "prices";
  private static final String PRICE_TIMES = "price_times";
  private static final String PRICE_CARRIES = "price_carries";
  private static final String HEDGE_RATES = "hedge_rates";
  private static final String HEDGE_TIME = "hedge_time";
  private static final String BANDS = "bands";
  private static final String HORIZON_END = "horizon_end";
  private static final String ASIDE_SINCE = "set_aside_since";
  private static final String FILTER_PRICES = "filter_prices";
  private static final String FILTER_TIME = "filter_time";
  private static final String FILTER = "filter";

  /** One number for each instrument or factor. */
  @SuppressWarnings("ArrayRecordComponent") // A view of the dealer's own array.
  private record Field(String key, double[] values, boolean signed) {}

  SavedState save() {
    Map<String, String> values = names();
    values.put(MODEL, URLEncoder.encode(model.name(), UTF_8));
    values.put(REFERENCE_PRICES, write(AssetIdentity.of(model).prices()));
    values.put(CLOCK, write(market.clock));
    fields().forEach(field -> values.put(field.key(), write(field.values())));
    values.put(PRICE_TIMES, write(market.times));
    values.put(HEDGE_TIME, write(hedger.since));
    values.put(BANDS, write(settings.bands));
    values.put(HORIZON_END, write(settings.horizonEnd));
    values.put(ASIDE_SINCE, write(estimator.asideSince));
    values.put(FILTER_TIME, write(estimator.time));
    values.put(FILTER, write(estimator.settled().state()));
    return new SavedState(SavedState.FORMAT, values);
  }

  /** Checks everything before it changes anything. */
  void restore(SavedState saved) {
    boolean isFirstFormat = saved.format() == SavedState.FIRST_FORMAT;
    Map<String, String> absent = isFirstFormat ? absentFromFirstFormat() : Map.of();
    StateReader given = new StateReader(saved.values(), absent);
    given.requireKeys(save().values().keySet(), names());

    int n = model.instrumentCount();
    List<Field> fields = fields();
    List<double[]> numbers =
        fields.stream().map(f -> given.numbers(f.key(), f.values().length, f.signed())).toList();
    double[] filter = given.numbers(FILTER, estimator.settled().state().length, true);
    double[] bands = given.numbers(BANDS, settings.bands.length, false);
    double[] references = given.numbers(REFERENCE_PRICES, n, false);
    long[] priceTimes = given.times(PRICE_TIMES, n);
    long[] asideSince = given.times(ASIDE_SINCE, n);
    long clock = given.time(CLOCK);
    long hedgeTime = given.time(HEDGE_TIME);
    long horizonEnd = given.time(HORIZON_END);
    long filterTime = given.time(FILTER_TIME);
    given.throwFaults();
    requireSameAsset(
        URLDecoder.decode(given.text(MODEL), UTF_8),
        isFirstFormat ? given.numbers(FILTER_PRICES, n, false) : references);

    estimator.settled().restore(filter);
    for (int f = 0; f < fields.size(); f++) {
      System.arraycopy(numbers.get(f), 0, fields.get(f).values(), 0, numbers.get(f).length);
    }
    System.arraycopy(priceTimes, 0, market.times, 0, n);
    System.arraycopy(asideSince, 0, estimator.asideSince, 0, n);
    market.clock = clock;
    hedger.since = hedgeTime;
    settings.restore(bands, horizonEnd);
    estimator.time = filterTime;
    estimator.invalidate();
  }

  private Map<String, String> names() {
    Map<String, String> names = new LinkedHashMap<>();
    names.put("instruments", encode(model.layout().instruments()));
    names.put("factors", encode(model.layout().factors()));
    return names;
  }

  private List<Field> fields() {
    return List.of(
        new Field("positions", book.positions, true),
        new Field("working_buys", book.buying, false),
        new Field("working_sells", book.selling, false),
        new Field("accrued_hedges", hedger.owed, true),
        new Field(HEDGE_RATES, hedger.accruing, true),
        new Field("carries", market.carries, true),
        new Field(PRICE_CARRIES, market.pricedCarries, true),
        new Field(PRICES, market.mids, false),
        new Field(FILTER_PRICES, estimator.anchors, false));
  }

  /** Returns the keys that came with format 2, with the values that say that nothing is known. */
  private Map<String, String> absentFromFirstFormat() {
    int n = model.instrumentCount();
    int k = settings.bands.length;
    String zeros = write(new double[n]);
    String nevers = write(Collections.nCopies(n, PriceState.NEVER));
    return Map.of(
        MODEL,
        "",
        REFERENCE_PRICES,
        zeros,
        PRICES,
        zeros,
        PRICE_TIMES,
        nevers,
        PRICE_CARRIES,
        write(new double[k]),
        HEDGE_RATES,
        zeros,
        HEDGE_TIME,
        write(PriceState.NEVER),
        BANDS,
        write(Collections.nCopies(k, HostSettings.DEFAULT_BAND)),
        HORIZON_END,
        write(PriceState.NEVER),
        ASIDE_SINCE,
        nevers);
  }

  private void requireSameAsset(String name, double[] prices) {
    Optional<String> conflict =
        new AssetIdentity(name, Arrays.stream(prices).boxed().toList()).conflictWith(model);
    if (conflict.isPresent()) {
      throw new InvalidInputException("the saved state is of another asset: " + conflict.get());
    }
  }

  private static String write(double[] numbers) {
    return write(Arrays.stream(numbers).boxed().toList());
  }

  private static String write(long... times) {
    return write(Arrays.stream(times).boxed().toList());
  }

  private static String write(List<? extends Number> numbers) {
    return numbers.stream().map(String::valueOf).collect(joining(" "));
  }

  private static String encode(List<String> names) {
    return names.stream().map(name -> URLEncoder.encode(name, UTF_8)).collect(joining(" "));
  }
}
