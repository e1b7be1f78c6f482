import org.jspecify.annotations.NullMarked;

/** Fill kernels and their Hamiltonians. */
@NullMarked
module io.troymm.intensity {
  requires static transitive org.jspecify;
  requires transitive io.troymm.api;

  exports io.troymm.intensity;

  provides io.troymm.intensity.KernelProvider with
      io.troymm.intensity.internal.LogisticProvider,
      io.troymm.intensity.internal.ExponentialProvider;
}
