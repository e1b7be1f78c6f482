package io.troymm.marketdata.quotelog;

import java.text.Normalizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Treats {@code Banks}, {@code BANKS} and {@code banks.} as one name, typed in several ways. */
final class NameNormaliser {
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, Map<String, Long>> uses = new HashMap<>();

  /** Counts a use of a name, and returns the key that all its spellings share. */
  String key(String name) {
    String key = keys.computeIfAbsent(name, NameNormaliser::fold);
    uses.computeIfAbsent(key, unused -> new LinkedHashMap<>()).merge(name, 1L, Long::sum);
    return key;
  }

  /** Returns the commonest spelling of a key. */
  String usual(String key) {
    return Collections.max(
            uses.getOrDefault(key, Map.of(key, 1L)).entrySet(), Map.Entry.comparingByValue())
        .getKey();
  }

  private static String fold(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceFirst("(?<=.)\\.$", "");
  }
}
