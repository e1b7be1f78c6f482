import org.jspecify.annotations.NullMarked;

/** {@code TroyModule}, for applications that embed Troy through Guice. */
@NullMarked
module io.troymm.guice {
  requires static transitive org.jspecify;
  requires transitive com.google.guice;
  requires transitive io.troymm.config;
  requires transitive io.troymm.desk;
  requires org.slf4j;
  // Guice is an automatic module and cannot ask for these itself.
  requires com.google.common;
  requires jakarta.inject;

  exports io.troymm.guice;
}
