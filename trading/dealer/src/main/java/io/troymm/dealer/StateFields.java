package io.troymm.dealer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;
import static java.util.stream.Collectors.joining;

import io.troymm.api.InvalidInputException;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.solver.Model;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Names the numbers inside a dealer, to copy them to and from a {@link SavedState}. */
record StateFields(
    Model model,
    PriceState market,
    FactorEstimator estimator,
    Bands bands,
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
  private static final String FILTER_PRICES = "filter_prices";
  private static final String FILTER_TIME = "filter_time";
  private static final String FILTER_READ_TIMES = "filter_read_times";
  private static final String FILTER = "filter";
  private static final String FALLBACK_PRICES = "fallback_prices";
  private static final String FALLBACK_TIME = "fallback_time";
  private static final String FALLBACK_READ_TIMES = "fallback_read_times";
  private static final String FALLBACK = "fallback";
  private static final String DOUBT = "doubt";
  private static final String DOUBT_TIME = "doubt_time";
  private static final String SUSPECT = "suspect";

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
    values.put(BANDS, write(bands.widths));
    values.put(FILTER_TIME, write(estimator.settled().time));
    values.put(FILTER_READ_TIMES, write(estimator.settled().readTimes));
    values.put(FILTER, write(estimator.settled().filter.state()));
    values.put(FALLBACK_TIME, write(estimator.fallback.time));
    values.put(FALLBACK_READ_TIMES, write(estimator.fallback.readTimes));
    values.put(FALLBACK, write(estimator.fallback.filter.state()));
    values.put(DOUBT, estimator.doubt.name());
    values.put(DOUBT_TIME, write(estimator.doubtTime));
    values.put(SUSPECT, write(estimator.suspect));
    return new SavedState(SavedState.FORMAT, values);
  }

  /** Checks everything before it changes anything, and returns a warning if one is due. */
  Optional<String> restore(SavedState saved) {
    boolean isFirstFormat = saved.format() == SavedState.FIRST_FORMAT;
    Map<String, String> absent = isFirstFormat ? absentFromFirstFormat() : Map.of();
    StateReader given = new StateReader(saved.values(), absent);
    given.requireKeys(save().values().keySet(), names());

    int n = model.instrumentCount();
    List<Field> fields = fields();
    List<double[]> numbers =
        fields.stream().map(f -> given.numbers(f.key(), f.values().length, f.signed())).toList();
    int filterLength = estimator.settled().filter.state().length;
    double[] filter = given.numbers(FILTER, filterLength, true);
    double[] fallback = given.numbers(FALLBACK, filterLength, true);
    double[] widths = given.numbers(BANDS, bands.widths.length, false);
    double[] references = given.numbers(REFERENCE_PRICES, n, false);
    long[] priceTimes = given.times(PRICE_TIMES, n);
    long[] readTimes = given.times(FILTER_READ_TIMES, n);
    long[] fallbackReadTimes = given.times(FALLBACK_READ_TIMES, n);
    long clock = given.time(CLOCK);
    long hedgeTime = given.time(HEDGE_TIME);
    long filterTime = given.time(FILTER_TIME);
    long fallbackTime = given.time(FALLBACK_TIME);
    long doubtTime = given.time(DOUBT_TIME);
    Doubt doubt = given.choice(DOUBT, List.of(Doubt.values()));
    int suspect = given.choice(SUSPECT, IntStream.range(0, n).boxed().toList());
    given.throwFaults();
    // A spare filter refuses a bad fallback before the settled one has changed.
    new KalmanFilter(model.dynamics()).restore(fallback);
    Optional<String> warning =
        isFirstFormat
            ? checkLastPrices(given.numbers(FILTER_PRICES, n, false))
            : checkAsset(URLDecoder.decode(given.text(MODEL), UTF_8), references);

    estimator.settled().filter.restore(filter);
    estimator.fallback.filter.restore(fallback);
    for (int f = 0; f < fields.size(); f++) {
      System.arraycopy(numbers.get(f), 0, fields.get(f).values(), 0, numbers.get(f).length);
    }
    System.arraycopy(priceTimes, 0, market.times, 0, n);
    System.arraycopy(readTimes, 0, estimator.settled().readTimes, 0, n);
    System.arraycopy(fallbackReadTimes, 0, estimator.fallback.readTimes, 0, n);
    market.clock = clock;
    hedger.since = hedgeTime;
    bands.restore(widths);
    estimator.settled().time = filterTime;
    estimator.fallback.time = fallbackTime;
    estimator.doubt = doubt;
    estimator.doubtTime = doubtTime;
    estimator.suspect = suspect;
    estimator.invalidate();
    return warning;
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
        new Field(FILTER_PRICES, estimator.settled().anchors, false),
        new Field(FALLBACK_PRICES, estimator.fallback.anchors, false));
  }

  /** Returns the keys that came with format 2, with the values that say that nothing is known. */
  private Map<String, String> absentFromFirstFormat() {
    int n = model.instrumentCount();
    int k = bands.widths.length;
    String zeros = write(new double[n]);
    String nevers = write(Collections.nCopies(n, PriceState.NEVER));
    String never = write(PriceState.NEVER);
    return Map.ofEntries(
        entry(MODEL, ""),
        entry(REFERENCE_PRICES, zeros),
        entry(PRICES, zeros),
        entry(PRICE_TIMES, nevers),
        entry(PRICE_CARRIES, write(new double[k])),
        entry(HEDGE_RATES, zeros),
        entry(HEDGE_TIME, never),
        entry(BANDS, write(Collections.nCopies(k, Bands.DEFAULT))),
        entry(FILTER_READ_TIMES, nevers),
        entry(FALLBACK_PRICES, zeros),
        entry(FALLBACK_TIME, never),
        entry(FALLBACK_READ_TIMES, nevers),
        entry(FALLBACK, write(new KalmanFilter(model.dynamics()).state())),
        entry(DOUBT, Doubt.NONE.name()),
        entry(DOUBT_TIME, never),
        entry(SUSPECT, "0"));
  }

  /** Refuses nothing, because a bad tick of one metal can be a fair price of another. */
  private Optional<String> checkLastPrices(double[] prices) {
    return new AssetIdentity("", Arrays.stream(prices).boxed().toList())
        .conflictWith(model)
        .map(
            conflict ->
                "the restored state is of another asset, or was saved on a bad tick: " + conflict);
  }

  private Optional<String> checkAsset(String name, double[] references) {
    AssetIdentity saved = new AssetIdentity(name, Arrays.stream(references).boxed().toList());
    Optional<String> conflict = saved.conflictWith(model);
    if (conflict.isPresent()) {
      throw new InvalidInputException("the saved state is of another asset: " + conflict.get());
    }
    return saved
        .doubtAbout(model)
        .map(doubt -> "the restored state may be of another asset: " + doubt);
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
