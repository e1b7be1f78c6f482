import org.jspecify.annotations.NullMarked;

/** Price and trade files as people export them. */
@NullMarked
module io.troymm.marketdata {
  requires static transitive org.jspecify;
}
