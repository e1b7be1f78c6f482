package io.troymm.calibration.flow;

import io.troymm.calibration.flow.GoodnessOfFit.Band;
import io.troymm.intensity.FillKernel;
import io.troymm.marketdata.QuoteLog.Shown;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hipparchus.special.Gamma;

/** Everything that was quoted at one size, by rising offset. */
final class RungQuotes {
  /** Keeps ln f finite, so that a hopeless kernel has a very low likelihood and not none. */
  private static final double FLOOR = 1e-200;

  private static final int BANDS = 25;
  private static final double LEAST_EXPECTED = 5;

  final double size;
  final List<Shown> quotes;
  final long fills;
  final double days;

  private RungQuotes(double size, List<Shown> quotes) {
    this.size = size;
    this.quotes = quotes.stream().sorted(Comparator.comparingDouble(Shown::offset)).toList();
    fills = quotes.stream().mapToLong(Shown::fills).sum();
    days = quotes.stream().mapToDouble(Shown::days).sum();
  }

  /** Groups quotes by size, smallest first. */
  static List<RungQuotes> of(List<Shown> quotes) {
    return quotes.stream()
        .collect(Collectors.groupingBy(Shown::size, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(entry -> new RungQuotes(entry.getKey(), entry.getValue()))
        .toList();
  }

  static double probability(FillKernel kernel, Shown quote) {
    return Math.max(FLOOR, kernel.probability(quote.offset()));
  }

  boolean hasSeveralOffsets() {
    return quotes.get(0).offset() < quotes.get(quotes.size() - 1).offset();
  }

  /** Returns Σ t f(δ): the fills that one arrival a day would give. */
  double reach(FillKernel kernel) {
    double reach = 0;
    for (Shown quote : quotes) {
      reach += quote.days() * probability(kernel, quote);
    }
    return reach;
  }

  /** Returns the best λ for a kernel. */
  double rate(FillKernel kernel) {
    return fills / reach(kernel);
  }

  /** Returns the part of the log-likelihood, at the best λ, that depends on the kernel. */
  double profile(FillKernel kernel) {
    double sum = 0;
    double reach = 0;
    for (Shown quote : quotes) {
      double f = probability(kernel, quote);
      reach += quote.days() * f;
      sum += quote.fills() == 0 ? 0 : quote.fills() * Math.log(f);
    }
    return sum - fills * Math.log(reach);
  }

  /** Returns the rest of the log-likelihood. */
  double constant() {
    double sum = fills == 0 ? 0 : fills * (Math.log((double) fills) - 1);
    for (Shown quote : quotes) {
      sum += quote.fills() * Math.log(quote.days()) - Gamma.logGamma(quote.fills() + 1.0);
    }
    return sum;
  }

  /** Cuts the offsets into bands that each expect enough fills for Pearson's test. */
  List<Band> bands(FillKernel kernel) {
    List<Band> bands = new ArrayList<>();
    double rate = rate(kernel);
    double target = Math.max(LEAST_EXPECTED, (double) fills / BANDS);
    double left = (double) fills;
    double expected = 0;
    long observed = 0;
    for (int i = 0, from = 0; fills > 0 && i < quotes.size(); i++) {
      Shown quote = quotes.get(i);
      expected += rate * quote.days() * probability(kernel, quote);
      observed += quote.fills();
      if (i + 1 == quotes.size()
          || (expected >= target
              && left - expected >= LEAST_EXPECTED
              && quotes.get(i + 1).offset() > quote.offset())) {
        bands.add(new Band(size, quotes.get(from).offset(), quote.offset(), observed, expected));
        left -= expected;
        expected = 0;
        observed = 0;
        from = i + 1;
      }
    }
    return bands;
  }
}
