import org.jspecify.annotations.NullMarked;

/** TroyModule, for applications that embed Troy through Guice. */
@NullMarked
module io.troymm.guice {
  requires static transitive org.jspecify;
}
