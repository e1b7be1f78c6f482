package io.troymm.benchmarks;

import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.PriceSeries;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Reads a {@code time,spot,futures} file, in a heap of 768 MB. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx768m")
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class PriceFileBenchmark {
  @Param({"1000000", "10000000"})
  public int rows;

  private Path file;

  /** Writes one row for each second. */
  @Setup
  public void write() throws IOException {
    file = Files.createTempFile("troy", ".csv");
    Random random = new Random(1);
    long cents = 205_000;
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("time,spot,futures\n");
      for (int row = 0; row < rows; row++) {
        cents += random.nextInt(-9, 10);
        long futures = cents + 2000 + random.nextInt(5);
        out.write(
            Instant.ofEpochSecond(1_700_000_000L + row)
                + ","
                + cents / 100.0
                + ","
                + futures / 100.0
                + "\n");
      }
    }
  }

  /** Removes the file. */
  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  /** Detects the format, reads, accounts for every row and checks the clocks. */
  @Benchmark
  public PriceData detecting() {
    return PriceFiles.read(file);
  }

  /** The baseline: a script with the JDK's parsers that knows the format and the number of rows. */
  @Benchmark
  public PriceSeries knownFormat() throws IOException {
    long[] times = new long[rows];
    double[] spot = new double[rows];
    double[] futures = new double[rows];
    try (BufferedReader in = Files.newBufferedReader(file)) {
      in.readLine();
      for (int row = 0; row < rows; row++) {
        String[] cells = in.readLine().split(",", -1);
        times[row] = Instant.parse(cells[0]).toEpochMilli() * 1_000_000;
        spot[row] = Double.parseDouble(cells[1]);
        futures[row] = Double.parseDouble(cells[2]);
      }
    }
    return PriceSeries.of(times, spot, futures);
  }
}
