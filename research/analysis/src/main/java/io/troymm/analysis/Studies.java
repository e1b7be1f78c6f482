package io.troymm.analysis;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.study.NamedSolver;
import io.troymm.analysis.study.Study;
import io.troymm.analysis.study.StudyContext;
import io.troymm.analysis.study.result.StudySettings;
import io.troymm.api.Checks;
import io.troymm.api.ComputationException;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs the studies of “Market Making in Spot Precious Metals” (arXiv:2404.15478), and one of
 * markouts, on a model of one underlying, as {@code troy report} does.
 *
 * <p>This is a builder, and is not thread-safe. A method that is given a bad value throws {@link
 * InvalidInputException}.
 *
 * @since 0.2.0
 */
public final class Studies {
  private final ModelFile file;
  private final Plugins plugins;
  private final Model model;
  private String solverId;
  private List<String> chosen = ids();
  private Sampling sampling = Sampling.of(2000, 1);
  private double trade;
  private double duration;
  private double longRun = 1e7 / Days.SECONDS;

  private Studies(ModelFile file, Plugins plugins) {
    this.file = file;
    this.plugins = plugins;
    model = file.model(plugins);
    solverId = file.solverId();
    trade = StudySettings.defaultTrade(model);
    duration = StudySettings.defaultDuration(model);
  }

  /** Starts with every study of a model, under the solver that its file names. */
  public static Studies of(ModelFile file, Plugins plugins) {
    return new Studies(file, plugins);
  }

  /** Returns the id of every study, such as {@code ladder}, in the order of the page. */
  public static List<String> ids() {
    return Study.all().stream().map(Study::id).toList();
  }

  /** Runs only the studies with these {@linkplain #ids() ids}. */
  public Studies only(List<String> studyIds) {
    studyIds.forEach(id -> Checks.indexOf("study", id, ids()));
    chosen = List.copyOf(studyIds);
    return this;
  }

  /** Takes another solver. If it is slow, the studies that solve many models take a fast one. */
  public Studies solver(String id) {
    solverId = plugins.solver(id).id();
    return this;
  }

  /** Sets the paths of each point that is simulated, at least 2. The default is 2,000 on seed 1. */
  public Studies sampling(Sampling value) {
    sampling = Samplings.withErrors(value);
    return this;
  }

  /**
   * Sets the size of a large client trade. The default is the first tier's median size by volume.
   */
  public Studies trade(double size) {
    trade = StudySettings.checkedTrade(model, size, "trade", NumberText.plain(size));
    return this;
  }

  /**
   * Sets the length of a path. The default is the horizon, or about 1,000 client requests if that
   * is less.
   */
  public Studies durationDays(double days) {
    duration = StudySettings.checkedDuration(model, days, "duration", NumberText.plain(days) + "d");
    return this;
  }

  /**
   * Sets the length of the one path behind the distribution of inventory, at most a million days.
   * The default is 1e7 s.
   */
  public Studies longRunDays(double days) {
    longRun = StudySettings.checkedLongRun(days, "long run", days + "d");
    return this;
  }

  /**
   * Runs the studies. One that fails says so in its outcome, and the others go on.
   *
   * @throws InvalidInputException if the model has several underlyings, or the solver refuses it
   * @throws ComputationException if the model itself cannot be solved, or the thread is
   *     interrupted, which it then stays
   */
  public StudyResults run(Progress progress) {
    List<NamedSolver> installed = plugins.solvers().stream().map(each -> named(each.id())).toList();
    StudySettings settings = new StudySettings(sampling, trade, duration, longRun);
    StudyContext context =
        new StudyContext(file, model, settings, named(solverId), installed, progress);
    List<StudyOutcome> outcomes = new ArrayList<>();
    List<Record> records = new ArrayList<>(List.of(context.subject()));
    for (Study study : Study.all()) {
      if (chosen.contains(study.id())) {
        StudyRecorder recorder = new StudyRecorder(study, progress);
        outcomes.add(recorder.run(context));
        records.addAll(recorder.records());
      }
    }
    return new StudyResults(outcomes, context.subject().warnings(), records);
  }

  private NamedSolver named(String id) {
    return new NamedSolver(id, file.solver(plugins, id), plugins.solver(id).isFast());
  }
}
