package example;

import io.troymm.analysis.Finding;
import io.troymm.analysis.Studies;
import io.troymm.analysis.StudyResults;
import io.troymm.analysis.Sweep;
import io.troymm.analysis.SweepRun;
import io.troymm.api.Progress;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.report.HtmlPage;
import io.troymm.simulation.Sampling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Studies and sweeps the model file given as its argument, into the working folder. */
public final class WithAnalysis {
  public static void main(String[] args) throws IOException {
    ModelFile file = ModelFile.read(Path.of(args[0]));
    Plugins plugins = Plugins.discover();

    StudyResults results = Studies.of(file, plugins).only(List.of("ladder")).run(Progress.NONE);
    for (Finding finding : results.outcomes().get(0).findings()) {
      System.out.println(finding.name() + ": " + finding.value() + " " + finding.unit());
    }
    HtmlPage.ofStudies(results).write(Path.of("report.html"));

    Sweep sweep =
        Sweep.builder(file, plugins)
            .vary("objective.risk_aversion=1e-4:1e-3:3:log")
            .sampling(Sampling.of(100, 1))
            .build();
    try (SweepRun run = sweep.open(Path.of("sweep.csv"))) {
      run.warnings().forEach(System.err::println);
      System.out.println(run.finish(Progress.NONE).rows() + " rows");
    }
  }
}
