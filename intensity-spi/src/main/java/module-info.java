import org.jspecify.annotations.NullMarked;

/** Fill kernels and their Hamiltonians. */
@NullMarked
module io.troymm.intensity {
  requires static transitive org.jspecify;
}
