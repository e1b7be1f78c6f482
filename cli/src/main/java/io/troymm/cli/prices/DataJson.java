package io.troymm.cli.prices;

import io.troymm.cli.output.Json;
import io.troymm.marketdata.Dropped;
import io.troymm.marketdata.FileAccount;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceSeries;
import java.util.List;

/** What was read from files, and what was dropped, for programs. */
public final class DataJson {
  private DataJson() {}

  /** Returns the account of some prices. */
  public static Json of(PriceData data) {
    PriceSeries series = data.series();
    return Json.object()
        .put("rows", series.size())
        .put("from", series.time(0))
        .put("to", series.time(series.size() - 1))
        .put("files", data.files().stream().map(DataJson::of).toList())
        .put("dropped", of(data.dropped()));
  }

  /** Returns the account of one file. */
  public static Json of(FileAccount account) {
    return Json.object()
        .put("file", account.file().toString())
        .put("role", account.role())
        .put("rows", account.rows())
        .put("kept", account.kept())
        .put("format", account.format())
        .put("dropped", of(account.dropped()));
  }

  private static List<Json> of(List<Dropped> dropped) {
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
