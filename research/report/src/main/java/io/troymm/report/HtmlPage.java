package io.troymm.report;

import io.troymm.analysis.GateResult;
import io.troymm.analysis.StudyResults;
import io.troymm.analysis.validation.PolicyProfile;
import io.troymm.analysis.validation.PolicySampler;
import io.troymm.analysis.validation.ValidationFindings;
import io.troymm.api.internal.AtomicFile;
import io.troymm.report.page.ValidationPage;
import io.troymm.report.study.StudiesPage;
import io.troymm.solver.grid.Validation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * A page with charts, as the {@code troy} command writes them. It is one file that loads nothing,
 * and every chart offers its data as CSV. Immutable.
 *
 * @since 0.2.0
 */
public final class HtmlPage {
  private final Supplier<String> document;

  private HtmlPage(Supplier<String> document) {
    this.document = document;
  }

  /** Returns the page of {@code troy report}: each study, and then the model file. */
  public static HtmlPage ofStudies(StudyResults results) {
    return new HtmlPage(() -> StudiesPage.html(results));
  }

  /** Returns the page of {@code troy validate}: each policy beside the optimal one. */
  public static HtmlPage ofValidation(Validation validation) {
    return ofValidation(validation, List.of());
  }

  /** Returns the page of a validation that was judged, with any breach of the limit at its top. */
  public static HtmlPage ofGate(GateResult gate) {
    return ofValidation(gate.validation(), gate.breaches());
  }

  /** Renders the whole document, which is to be saved or served as UTF-8. */
  public String html() {
    return document.get();
  }

  /** Writes the document to a file, whole or not at all. */
  public void write(Path file) throws IOException {
    String html = html();
    AtomicFile.write(file, writer -> writer.write(html));
  }

  private static HtmlPage ofValidation(Validation validation, List<String> breaches) {
    ValidationFindings findings = new ValidationFindings(validation);
    List<PolicyProfile> profiles = PolicySampler.profiles(validation);
    return new HtmlPage(() -> ValidationPage.html(findings, profiles, breaches));
  }
}
