package io.troymm.analysis.validation.book;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.internal.Books;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The policies of a whole book, simulated on the same prices and clients. None is an optimum. */
public final class BookSimulation {
  /**
   * One policy in the book.
   *
   * @param isAlone whether it was solved as if the underlyings were uncorrelated
   * @param claimedValue what the solver says of the model that it solved
   * @param policyWarnings the solver's own doubts
   */
  public record Entry(
      String solver,
      boolean isAlone,
      Performance performance,
      double claimedValue,
      List<String> policyWarnings) {
    public String label() {
      return labelOf(solver, isAlone);
    }

    public Estimate value() {
      return performance.certaintyEquivalent();
    }

    /** Returns the paired difference of two certainty equivalents. */
    public Estimate minus(Entry other) {
      return value().minus(other.value());
    }
  }

  /** The solvers that may run each underlying alone, with the nearest to the optimum first. */
  private static final List<String> ALONE = List.of("two-scale", "riccati-consistent");

  private final Sampling sampling;
  private final Simulation simulation;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, String> refusals = new LinkedHashMap<>();
  private final Map<String, String> failures = new LinkedHashMap<>();
  private final List<String> aloneFailures = new ArrayList<>();

  BookSimulation(
      Model book,
      List<String> solverIds,
      Function<String, Solver> installed,
      Sampling sampling,
      Progress progress) {
    this.sampling = sampling;
    simulation = Simulation.of(book, sampling);
    for (String id : solverIds) {
      Optional<String> refusal = installed.apply(id).refusal(book);
      if (refusal.isPresent()) {
        refusals.put(id, refusal.get());
      } else {
        add(id, installed, book, false, progress).ifPresent(why -> failures.put(id, why));
      }
    }
    Model apart = Books.uncorrelated(book);
    for (String id : Stream.concat(ALONE.stream(), solverIds.stream()).distinct().toList()) {
      if (alone().isEmpty()) {
        add(id, installed, apart, true, progress)
            .ifPresent(why -> aloneFailures.add(id + " cannot run each underlying alone: " + why));
      }
    }
  }

  /** Solves a model and simulates its policy in the book. Returns why that failed, if it did. */
  private Optional<String> add(
      String id,
      Function<String, Solver> installed,
      Model solved,
      boolean isAlone,
      Progress progress) {
    Progress labelled =
        (task, fraction) -> progress.report(labelOf(id, isAlone) + ": " + task, fraction);
    try {
      Solver solver = installed.apply(id);
      Optional<String> refusal = solver.refusal(solved);
      if (refusal.isEmpty()) {
        Policy policy = solver.solve(solved, labelled);
        entries.add(
            new Entry(
                id,
                isAlone,
                simulation.run(policy, labelled),
                policy.value(policy.flat()),
                policy.warnings(policy.flat())));
      }
      return refusal;
    } catch (ComputationException | InvalidInputException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw e;
      }
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }

  private static String labelOf(String solver, boolean isAlone) {
    return isAlone ? "each alone (" + solver + ")" : solver;
  }

  public Sampling sampling() {
    return sampling;
  }

  /** Returns the solvers' policies, and then that of each underlying alone. */
  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** Returns the policies that were solved for the book as it is. */
  public List<Entry> solvers() {
    return entries.stream().filter(entry -> !entry.isAlone()).toList();
  }

  /** Returns the policy that ignores the correlations, if any solver found one. */
  public Optional<Entry> alone() {
    return entries.stream().filter(Entry::isAlone).findFirst();
  }

  /** Returns the policy that was worth most. There must be an entry. */
  public Entry best() {
    return Collections.max(entries, Comparator.comparingDouble(entry -> entry.value().value()));
  }

  /** Returns, by solver, why the book is outside its reach. */
  public Map<String, String> refusals() {
    return Collections.unmodifiableMap(refusals);
  }

  /** Returns, by solver, why it found no policy or its policy could not be simulated. */
  public Map<String, String> failures() {
    return Collections.unmodifiableMap(failures);
  }

  /** Returns the reasons to doubt one solver's figures, or the comparison with each alone. */
  List<String> warnings(String solver) {
    Stream<String> doubts =
        entries.stream()
            .filter(entry -> entry.isAlone() || entry.solver().equals(solver))
            .flatMap(
                entry ->
                    entry.performance().warnings().stream().map(w -> entry.label() + ": " + w));
    return Stream.concat(doubts, aloneFailures.stream()).toList();
  }
}
