package io.troymm.cli.prices;

import io.troymm.cli.output.Json;
import io.troymm.marketdata.Dropped;
import io.troymm.marketdata.FileAccount;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceSeries;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** What was read from files, and what was dropped, for programs. */
public final class DataJson {
  private DataJson() {}

  /** Returns the account of the prices of one or more underlyings, taken together. */
  public static Json of(Collection<PriceData> all) {
    List<PriceSeries> series = all.stream().map(PriceData::series).toList();
    return Json.object()
        .put("rows", series.stream().mapToLong(PriceSeries::size).sum())
        .put("from", Collections.min(series.stream().map(each -> each.time(0)).toList()))
        .put(
            "to", Collections.max(series.stream().map(each -> each.time(each.size() - 1)).toList()))
        .put(
            "files", all.stream().flatMap(data -> data.files().stream()).map(DataJson::of).toList())
        .put("dropped", dropped(all.stream().flatMap(data -> data.dropped().stream()).toList()));
  }

  /** Returns the account of one file. */
  public static Json of(FileAccount account) {
    return Json.object()
        .put("file", account.file().toString())
        .put("role", account.role())
        .put("rows", account.rows())
        .put("kept", account.kept())
        .put("format", account.format())
        .put("dropped", dropped(account.dropped()));
  }

  private static List<Json> dropped(List<Dropped> dropped) {
    return dropped.stream()
        .map(
            rows ->
                Json.object()
                    .put("reason", rows.reason())
                    .put("rows", rows.rows())
                    .put("first", rows.first()))
        .toList();
  }
}
