import org.jspecify.annotations.NullMarked;

/** The engine that a host runs live: the dealer with guards, limits and a journal. */
@NullMarked
module io.troymm.desk {
  requires static transitive org.jspecify;
  requires transitive io.troymm.dealer;
  requires io.troymm.carry;
  requires org.slf4j;
  // Only DeskMetrics needs it.
  requires static micrometer.core;

  exports io.troymm.desk;
}
