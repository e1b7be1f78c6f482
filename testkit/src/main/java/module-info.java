import org.jspecify.annotations.NullMarked;

/** Contract tests for plugin authors. */
@NullMarked
module io.troymm.testkit {
  requires static transitive org.jspecify;
}
