package io.troymm.cli.validate;

import io.troymm.analysis.validation.book.BookGate;
import io.troymm.analysis.validation.book.BookSimulation;
import io.troymm.analysis.validation.book.BookSimulation.Entry;
import io.troymm.analysis.validation.book.BookValidation;
import io.troymm.analysis.validation.book.BookValidation.CheckedPart;
import io.troymm.cli.output.Json;
import io.troymm.simulation.Estimate;
import java.util.Optional;

/**
 * The validation of a book that is beyond the grid's reach, as JSON. {@code optimum} is null. There
 * is no {@code solvers} at the top, so that a script that looks there for losses fails, where an
 * empty list would let it pass.
 */
final class BookValidationJson {
  private BookValidationJson() {}

  static Json of(BookValidation book, Optional<BookGate> gate) {
    return ValidationJson.subject(book.model(), book.preset())
        .put("optimum", null)
        .put("parts", book.parts().stream().map(part -> part(part, gate)).toList())
        .put("unsolved_parts", ValidationJson.reasons("part", book.unsolvedParts()))
        .put("not_checked", book.omissions())
        .put("whole_book", whole(book.whole()))
        .put("refused", ValidationJson.reasons("solver", book.whole().refusals()))
        .put("failed", ValidationJson.reasons("solver", book.whole().failures()))
        .put("gate", gate.map(g -> ValidationJson.gate(g.allowedShortfall(), g.breaches())))
        .put("warnings", book.warnings());
  }

  private static Json part(CheckedPart part, Optional<BookGate> gate) {
    Json json =
        Json.object()
            .put("part", part.part().name())
            .put("underlyings", part.part().underlyings())
            .put("bases_fixed", part.part().holdsBasesFixed())
            .put("against_optimum", true);
    return ValidationJson.addTo(
        json,
        part.findings(),
        gate.map(g -> ValidationJson.gate(g.allowedLoss(part), g.breaches(part))));
  }

  private static Json whole(BookSimulation whole) {
    return Json.object()
        .put("against_optimum", false)
        .put("upper_bound", null)
        .put("paths", whole.sampling().paths())
        .put("seed", whole.sampling().seed())
        .put("solvers", whole.solvers().stream().map(entry -> solver(entry, whole)).toList())
        .put("each_alone", whole.alone().map(entry -> policy(entry, whole)));
  }

  private static Json solver(Entry entry, BookSimulation whole) {
    return put(policy(entry, whole), "minus_each_alone", whole.alone().map(entry::minus))
        .put("claimed_value", entry.claimedValue())
        .put("warnings", entry.policyWarnings());
  }

  private static Json policy(Entry entry, BookSimulation whole) {
    Json json = Json.object().put("solver", entry.solver());
    put(json, "certainty_equivalent", Optional.of(entry.value()));
    json.put("effective_paths", entry.performance().effectivePaths());
    return put(json, "minus_best", Optional.of(entry.minus(whole.best())));
  }

  private static Json put(Json json, String key, Optional<Estimate> estimate) {
    return json.put(key, estimate.map(Estimate::value))
        .put(key + "_se", estimate.map(Estimate::standardError));
  }
}
