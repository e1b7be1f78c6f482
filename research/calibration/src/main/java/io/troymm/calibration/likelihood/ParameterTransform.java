package io.troymm.calibration.likelihood;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Range;
import java.util.Map;
import org.hipparchus.util.FastMath;

/**
 * A parameter as the search sees it: a number u in which a step of 1 is large but not wild.
 *
 * <p>Between two bounds, u is linear. With none, it is asinh. At a distance d from a single bound
 * it is ½ ln(d² + s²): a logarithm far from the bound, and linear in d² close to it, where the
 * likelihood of a volatility is flat in d.
 */
final class ParameterTransform {
  /** The search goes this many times the starting distance from a bound, and no further. */
  private static final double REACH = 1e4;

  /** s, as a share of the starting distance. */
  private static final double SOFTNESS = 0.02;

  /** The share of the scale by which the search stays off a bound that is not allowed. */
  private static final double MARGIN = 1e-3;

  final Parameter parameter;
  final double start;
  final double lowest;
  final double highest;

  private final Range range;
  private final int bounds;
  private final double origin;

  /** Negative where the only bound is the upper one. */
  private final double scale;

  /** A rate is searched no higher than {@code fastest}, per day. */
  ParameterTransform(Parameter parameter, double fastest) {
    this.parameter = parameter;
    range = parameter.range();
    boolean hasLower = Double.isFinite(range.lower());
    bounds = (hasLower ? 1 : 0) + (Double.isFinite(range.upper()) ? 1 : 0);
    origin = bounds == 0 ? 0 : hasLower ? range.lower() : range.upper();
    double declared =
        parameter.typical().orElse((Double) parameter.defaultValue().orElse(Double.NaN));
    boolean isInside = declared > range.lower() && declared < range.upper();
    if (bounds == 0) {
      start = isInside ? declared : 0;
      scale = Math.max(1, Math.abs(start));
      highest = FastMath.asinh(REACH);
      lowest = -highest;
    } else if (bounds == 1) {
      start = isInside ? declared : origin + (hasLower ? 1 : -1);
      scale = start - origin;
      lowest = toSearch(range.contains(origin) ? origin : origin + MARGIN * scale);
      boolean isCapped = isRate() && scale > 0 && fastest > origin;
      highest = Math.min(Math.log(REACH), isCapped ? toSearch(fastest) : Double.MAX_VALUE);
    } else {
      scale = (range.upper() - range.lower()) / 4;
      start = isInside ? declared : origin + 2 * scale;
      lowest = range.includesLower() ? 0 : MARGIN;
      highest = range.includesUpper() ? 4 : 4 - MARGIN;
    }
  }

  boolean isRate() {
    return parameter.unit().equals("1/day");
  }

  double toSearch(double value) {
    double d = (value - origin) / scale;
    return bounds == 0 ? FastMath.asinh(d) : bounds == 1 ? Math.log(Math.hypot(d, SOFTNESS)) : d;
  }

  double toValue(double u) {
    double d =
        bounds == 0
            ? Math.sinh(u)
            : bounds == 1 ? SOFTNESS * Math.sqrt(Math.expm1(2 * (u - Math.log(SOFTNESS)))) : u;
    return Math.max(range.lower(), Math.min(range.upper(), origin + scale * d));
  }

  double valueIn(Map<String, Object> values) {
    return (Double) values.getOrDefault(parameter.name(), start);
  }

  double clamp(double u) {
    return Math.max(lowest, Math.min(highest, u));
  }

  boolean isAtBound(double u) {
    return u <= lowest || u >= highest;
  }

  /** Returns how far a value is from the nearer end of its range. */
  double room(double value) {
    return Math.min(value - range.lower(), range.upper() - value);
  }

  /** Returns a value moved away from the nearer end of its range, by half the range at most. */
  double inwards(double value, double distance) {
    double step = Math.min(distance, (range.upper() - range.lower()) / 2);
    return value - range.lower() <= range.upper() - value ? value + step : value - step;
  }

  /** Returns the size of this parameter's world near a value: no sensible move is much larger. */
  double extent(double value) {
    return Math.max(Math.abs(scale), Math.abs(value - origin));
  }

  /** Returns a standard error, or infinity for one far beyond the reach of the search. */
  double meaningful(double value, double error) {
    return error < REACH * extent(value) ? error : Double.POSITIVE_INFINITY;
  }

  /** Returns whether a standard error is too wide for the value to mean much. */
  boolean isVague(double value, double error) {
    return error > (bounds == 1 ? room(value) : bounds == 2 ? scale : REACH * scale);
  }
}
