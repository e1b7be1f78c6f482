import org.jspecify.annotations.NullMarked;

/** Excel workbooks as price files and quote logs. It exports nothing. */
@NullMarked
module io.troymm.format.xlsx {
  requires static org.jspecify;
  requires io.troymm.api;
  requires org.dhatim.fastexcel.reader;

  provides io.troymm.api.plugin.TableFormat with
      io.troymm.format.xlsx.internal.XlsxFormat;
}
