import org.jspecify.annotations.NullMarked;

/** Price and trade files as people export them. */
@NullMarked
@SuppressWarnings("module")
module io.troymm.marketdata {
  requires static transitive org.jspecify;
  requires transitive io.troymm.api;
  requires de.siegmar.fastcsv;

  exports io.troymm.marketdata;
  exports io.troymm.marketdata.book to
      io.troymm.cli;
  exports io.troymm.marketdata.units to
      io.troymm.cli;

  uses io.troymm.api.plugin.TableFormat;

  provides io.troymm.api.plugin.TableFormat with
      io.troymm.marketdata.internal.GzipFormat,
      io.troymm.marketdata.internal.ZipFormat;
}
