package io.troymm.analysis.study;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.sampled.Curve;
import io.troymm.analysis.sampled.Surface;
import io.troymm.analysis.study.result.InventoryDistribution;
import io.troymm.analysis.study.result.StudySettings;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;

/** Where the positions spend their time along one long path. */
final class DistributionStudy implements Study {
  private static final int MOST_SAMPLES = 1_000_000;
  private static final int FEW_REQUESTS = 10_000;

  @Override
  public String id() {
    return "distribution";
  }

  @Override
  public void run(StudyContext context, StudyLog log) {
    StudySubject subject = context.subject();
    Model model = context.model();
    double days = context.settings().longRun();
    double requests = days * StudySettings.requestsPerDay(model);
    int samples = (int) Math.max(FEW_REQUESTS, Math.min(MOST_SAMPLES, requests));
    OptionalInt partner = context.roles().partner();
    double[] quoted = new double[samples + 1];
    double[] other = new double[samples + 1];
    double[] net = new double[samples + 1];
    Simulation.of(model, Sampling.of(1, context.settings().sampling().seed()))
        .withPolicyHeld()
        .lasting(days)
        .observe(
            context.policy(),
            days / samples,
            (path, sample, state) -> {
              int k = (int) sample;
              quoted[k] = state[context.roles().quoted()];
              other[k] = partner.isPresent() ? state[partner.getAsInt()] : 0;
              for (int i = 0; i < model.instrumentCount(); i++) {
                net[k] += state[i];
              }
              if (k % 1000 == 0) {
                log.progress((double) k / samples);
              }
            });
    double lot = model.flows().get(StudySubject.TOP_BID).size();
    Optional<Surface> joint = Optional.empty();
    if (partner.isPresent()) {
      int i = partner.getAsInt();
      HistogramBins xs = HistogramBins.covering(quoted, lot);
      HistogramBins ys = HistogramBins.covering(other, lot);
      joint =
          Optional.of(new Surface(xs.centres(), ys.centres(), xs.percentages(quoted, ys, other)));
      log.finding(
          "Standard deviation in " + subject.quotedName(), deviation(quoted), subject.unit());
      log.finding("Standard deviation in " + subject.name(i), deviation(other), subject.unit());
    }
    HistogramBins bins = HistogramBins.covering(net, lot);
    log.result(new InventoryDistribution(joint, new Curve(bins.centres(), bins.percentages(net))));
    log.finding("Standard deviation of the net position", deviation(net), subject.unit());
    if (requests < FEW_REQUESTS) {
      log.warning(
          "the path meets only about "
              + NumberText.fixed(requests, 0)
              + " client requests, too few for a distribution; lengthen it with --long-run");
    }
  }

  private static double deviation(double[] samples) {
    double mean = Arrays.stream(samples).average().orElseThrow();
    return Math.sqrt(
        Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum() / samples.length);
  }
}
