package io.troymm.analysis.sweep;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.OptionValues;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One {@code --vary}: a key of the model file and the values that it takes, as text.
 *
 * @param values the values on a grid; empty for a range with no count, which can only be sampled
 * @param quantile the value at a share, from 0 up to 1, of the way through the list or range
 */
public record SweepDimension(String key, List<String> values, DoubleFunction<String> quantile) {
  private static final Pattern RANGE =
      Pattern.compile("([^:,]+):([^:,]+)(?::\\s*(\\d{1,9})\\s*)?(:\\s*log)?");

  /** Reads {@code KEY=A,B,C} or {@code KEY=FROM:TO[:COUNT][:log]}. */
  public static SweepDimension parse(String argument) {
    int equals = argument.indexOf('=');
    if (equals <= 0) {
      throw malformed(argument);
    }
    String key = argument.substring(0, equals).strip();
    String text = argument.substring(equals + 1).strip();
    boolean isRange = text.contains(":") && "\"'[{".indexOf(text.charAt(0)) < 0;
    if (!isRange) {
      return listed(key, split(text).orElseThrow(() -> malformed(argument)));
    }
    Matcher range = RANGE.matcher(text);
    if (!range.matches()) {
      throw malformed(argument);
    }
    DoubleFunction<String> scale =
        scale(
            "--vary " + key,
            range.group(1).strip(),
            range.group(2).strip(),
            range.group(4) != null);
    if (range.group(3) == null) {
      return new SweepDimension(key, List.of(), scale);
    }
    int count = Integer.parseInt(range.group(3));
    if (count < 2 || count > SweepCases.MOST) {
      throw new InvalidInputException(
          "--vary " + key, "has a count of " + count + "; it must be from 2 to " + SweepCases.MOST);
    }
    return listed(
        key, IntStream.range(0, count).mapToObj(i -> scale.apply(i / (count - 1.0))).toList());
  }

  private static SweepDimension listed(String key, List<String> values) {
    return new SweepDimension(key, values, share -> values.get((int) (share * values.size())));
  }

  /** Returns the numbers or durations between two, evenly spaced or in a constant ratio. */
  private static DoubleFunction<String> scale(
      String option, String first, String last, boolean log) {
    boolean durations = last.matches(".*\\d\\s*[dhms]");
    double from = durations ? OptionValues.days(option, first) : OptionValues.number(option, first);
    double to = durations ? OptionValues.days(option, last) : OptionValues.number(option, last);
    if (log && !(from > 0 && to > 0)) {
      throw new InvalidInputException(
          option, "runs from " + first + " to " + last + "; a log range must be above 0");
    }
    return share -> {
      double value =
          log
              ? StrictMath.pow(from, 1 - share) * StrictMath.pow(to, share)
              : from * (1 - share) + to * share;
      if (!log && Math.abs(value) < 1e-14 * Math.min(Math.abs(from), Math.abs(to))) {
        value = 0;
      }
      return durations ? Days.format(value) : NumberText.plain(value).replace(",", "");
    };
  }

  /** Splits at the commas outside TOML's brackets and quotes; empty if a value is blank or open. */
  private static Optional<List<String>> split(String text) {
    List<String> values = new ArrayList<>();
    int start = 0;
    int depth = 0;
    char quote = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quote != 0) {
        i += c == '\\' && quote == '"' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '"' || c == '\'') {
        quote = c;
      } else if (c == '[' || c == '{') {
        depth++;
      } else if (c == ']' || c == '}') {
        depth--;
      } else if (c == ',' && depth == 0) {
        values.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    values.add(text.substring(start).strip());
    return depth != 0 || quote != 0 || values.contains("") ? Optional.empty() : Optional.of(values);
  }

  private static InvalidInputException malformed(String argument) {
    return new InvalidInputException(
        "--vary",
        "is \""
            + argument
            + "\"; write KEY=A,B,C or KEY=FROM:TO:COUNT, with :log for a constant ratio");
  }
}
