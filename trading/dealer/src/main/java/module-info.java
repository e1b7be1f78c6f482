import org.jspecify.annotations.NullMarked;

/** The live engine: prices and fills in, ladders and hedge orders out. */
@NullMarked
module io.troymm.dealer {
  requires static transitive org.jspecify;
  requires transitive io.troymm.solver;

  exports io.troymm.dealer;
  exports io.troymm.dealer.internal to
      io.troymm.desk;
}
