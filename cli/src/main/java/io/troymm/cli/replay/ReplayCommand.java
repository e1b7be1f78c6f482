package io.troymm.cli.replay;

import io.troymm.api.InvalidInputException;
import io.troymm.cli.command.TroyCommand;
import io.troymm.cli.output.Json;
import io.troymm.config.ModelFile;
import io.troymm.desk.Replay;
import io.troymm.desk.Strategy;
import io.troymm.solver.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes every decision of a journal again, and explains one. */
@Command(
    name = "replay",
    description = "Play a desk's journal again, and compare each ladder and order bit for bit.",
    footer = "%nExample: troy replay gold.journal --explain 2026-03-03T09:15:00Z")
public final class ReplayCommand extends TroyCommand {
  /** A desk that swaps among a few strategies does not have each solved again. */
  private static final int STRATEGIES_KEPT = 8;

  @Parameters(
      paramLabel = "FILE",
      description = "A file of the journal. Those that follow it are replayed too.")
  private Path journal;

  @Option(
      names = "--explain",
      paramLabel = "TIME|N",
      description =
          "Show why the ladder that stood at a time, or after the Nth decision, was what it was.")
  private @Nullable String explained;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      description = "Use this model file in place of those that the journal keeps.")
  private @Nullable Path modelFile;

  private final Map<String, Strategy> strategies = new HashMap<>();

  /** Creates the command, for picocli to fill in. */
  public ReplayCommand() {}

  @Override
  protected int run() throws IOException {
    if (assignments().stream().anyMatch(assignment -> assignment.strip().startsWith("desk"))) {
      throw new InvalidInputException(
          "--set", "a replay keeps the guards and limits of its journal");
    }
    Moment moment = explained == null ? null : Moment.parse(explained);
    long[] found = {0};
    Replay replay =
        Replay.of(
            journal,
            this::strategy,
            (decision, ladder, desk) -> {
              if (moment != null && moment.isReached(decision, ladder.time())) {
                found[0] = decision;
              }
            });
    replay.warnings().forEach(this::warn);
    Optional<Explanation> explanation =
        moment == null ? Optional.empty() : Optional.of(explain(found[0], moment, replay));
    if (isJson()) {
      Json json =
          Json.object()
              .put("events", replay.events())
              .put("decisions", replay.decisions())
              .put("mismatches", replay.mismatches())
              .put("first_mismatches", replay.firstMismatches());
      explanation.ifPresent(given -> json.put("explanation", ExplanationJson.of(given)));
      json.put("warnings", warnings()).print(out());
    } else {
      out()
          .println(
              String.format(
                  "%,d events, %,d decisions, %,d mismatches",
                  replay.events(), replay.decisions(), replay.mismatches()));
      replay.firstMismatches().forEach(out()::println);
      explanation.ifPresent(given -> ExplanationText.print(given, out()));
    }
    return replay.mismatches() == 0 ? 0 : 1;
  }

  /** Only the first pass could tell which ladder was the last before the moment. */
  private Explanation explain(long wanted, Moment moment, Replay first) throws IOException {
    if (wanted == 0 || moment.isBeyond(first.decisions())) {
      throw new InvalidInputException(
          "--explain",
          ("is " + explained + ", but the journal has no ladder there; it has ")
              + (first.decisions() + " decisions"));
    }
    List<Explanation> found = new ArrayList<>();
    Replay.of(
        journal,
        this::strategy,
        (decision, ladder, desk) -> {
          if (decision == wanted) {
            found.add(Explanation.of(decision, ladder, desk.get()));
          }
        });
    return found.get(0);
  }

  private Strategy strategy(String source) {
    if (strategies.size() > STRATEGIES_KEPT) {
      strategies.clear();
    }
    return strategies.computeIfAbsent(modelFile == null ? source : "", this::solve);
  }

  private Strategy solve(String source) {
    if (modelFile == null && source.isEmpty()) {
      throw new InvalidInputException(
          journal + ": its desk was not given the text of a model file; name one with --model");
    }
    ModelFile file =
        withAssignments(
            modelFile == null
                ? ModelFile.parse(source, "the model in " + journal)
                : ModelFile.read(modelFile));
    Model model = load(file);
    return Strategy.of(model, solver(file, model, file.solverId()), source);
  }

  /** A decision's number or a time; the other is as large as can be. */
  private record Moment(long decision, Instant time) {
    static Moment parse(String text) {
      if (text.matches("[0-9]{1,18}")) {
        return new Moment(Long.parseLong(text), Instant.MAX);
      }
      try {
        return new Moment(Long.MAX_VALUE, OffsetDateTime.parse(text).toInstant());
      } catch (DateTimeParseException e) {
        throw new InvalidInputException(
            ("--explain: is \"" + text + "\"; it must be a decision's number, or a time with its")
                + " zone such as 2026-03-03T09:15:00Z",
            e);
      }
    }

    boolean isReached(long number, long epochNanos) {
      return number <= decision && !Instant.ofEpochSecond(0, epochNanos).isAfter(time);
    }

    boolean isBeyond(long decisions) {
      return decision != Long.MAX_VALUE && decision > decisions;
    }
  }
}
