package io.troymm.analysis.study.result;

import io.troymm.analysis.format.NumberText;
import io.troymm.api.Days;
import io.troymm.config.ModelFile;
import io.troymm.solver.Model;
import java.util.List;

/**
 * The dealer under study, and the names and units in which its results are given.
 *
 * @param solverId the solver that was chosen
 * @param sweepingSolverId the solver of the studies that solve many models
 * @param warnings the reasons to doubt every study
 */
public record StudySubject(
    ModelFile file,
    Model model,
    InstrumentRoles roles,
    StudySettings settings,
    String solverId,
    String sweepingSolverId,
    List<String> warnings) {
  /** The flow of the best bid: the first tier's smallest size. */
  public static final int TOP_BID = 0;

  /** The flow of the best ask. */
  public static final int TOP_ASK = 1;

  public String name(int instrument) {
    return model.layout().instruments().get(instrument);
  }

  public String quotedName() {
    return name(roles.quoted());
  }

  /** Returns the name of the second instrument, of a dealer that has one. */
  public String partnerName() {
    return name(roles.partner().orElseThrow());
  }

  /** Returns the unit of quantity, which all the instruments of one underlying share. */
  public String unit() {
    return model.terms(roles.quoted()).unit();
  }

  public String quantity(double amount) {
    return NumberText.plain(amount) + " " + unit();
  }

  public String pnlUnit() {
    return "bp·" + model.unit();
  }

  /** Returns the unit of the P&amp;L of one simulated path. */
  public String pathPnlUnit() {
    return pnlUnit() + " in " + Days.format(settings.duration());
  }

  /** Returns the basis of a dealer that is exposed to one. */
  public StudiedBasis basis() {
    return StudiedBasis.of(model, roles.basis().orElseThrow());
  }

  public static String gamma(double riskAversion) {
    return "γ = " + NumberText.scientific(riskAversion);
  }
}
