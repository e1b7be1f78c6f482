package io.troymm.config;

import static io.troymm.api.plugin.Range.ANY;
import static io.troymm.api.plugin.Range.NON_NEGATIVE;
import static io.troymm.api.plugin.Range.POSITIVE;
import static java.util.Objects.requireNonNullElse;

import io.troymm.api.InvalidInputException;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.ContractCalendar;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Objective;
import io.troymm.solver.Solver;
import io.troymm.solver.Tier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a model file of format 1 into a {@link ModelBuilder}, and finds all its faults. Used once.
 */
final class ModelReader {
  private final Faults faults = new Faults();
  private final ModelBuilder builder = Model.builder();
  private final Section root;
  private final Plugins plugins;

  /** Null if they could not be read, in which case names go unchecked. */
  private @Nullable Dynamics dynamics;

  ModelReader(Entry file, Plugins plugins) {
    this.root = new Section("", "", file, faults);
    this.plugins = plugins;
  }

  Model model() {
    checkFormat();
    String unit = requireNonNullElse(root.text("unit"), "oz");
    double price = requireNonNullElse(root.requiredNumber("reference_price", "", POSITIVE), 1.0);
    builder
        .name(requireNonNullElse(root.text("name"), "model"))
        .currency(requireNonNullElse(root.text("currency"), "USD"))
        .unit(unit)
        .referencePrice(price);
    DynamicsReader dynamicsReader = new DynamicsReader(root, plugins);
    dynamics = dynamicsReader.read(unit);
    if (dynamics != null) {
      builder.dynamics(dynamics);
    }
    readObjective(root.table("objective"), unit);
    readFlows();
    for (Section hedge : root.tables("hedge")) {
      readHedge(hedge);
    }
    readInstruments(dynamicsReader, InstrumentTerms.of(unit, price));
    for (Section basis : root.tables("basis")) {
      readBasis(basis);
    }
    builder.desk(DeskReader.read(root.table("desk"), dynamics));
    checkSolvers();
    root.finish();
    faults.throwIfAny();
    try {
      return builder.build();
    } catch (InvalidInputException e) {
      root.note(e);
      throw faults.exception();
    }
  }

  Solver solver(String id) {
    Solver solver = root.table("solvers").table(id).create(plugins, plugins.solver(id));
    if (solver == null) {
      throw faults.exception();
    }
    faults.throwIfAny();
    return solver;
  }

  /** Stops at a format from a later release, whose keys would all be misread. */
  private void checkFormat() {
    if (root.require("format", "the number " + ModelFile.FORMAT)
        && !(root.raw("format") instanceof Number format
            && format.doubleValue() == ModelFile.FORMAT)) {
      Object seen = root.raw("format");
      root.fault(
          "format",
          "is "
              + (seen instanceof String ? "the text \"" + seen + "\"" : seen)
              + "; this release reads the number "
              + ModelFile.FORMAT);
      faults.throwIfAny();
    }
  }

  private void readObjective(Section objective, String unit) {
    List<String> types = Stream.of(Objective.values()).map(Objective::id).toList();
    String type = objective.choice("type", types);
    Stream.of(Objective.values())
        .filter(each -> each.id().equals(type))
        .forEach(builder::objective);
    Double gamma = objective.requiredNumber("risk_aversion", "1/(bp*" + unit + ")", POSITIVE);
    if (gamma != null) {
      builder.riskAversion(gamma);
    }
    Double horizon =
        objective.require("horizon", Section.DURATION) ? objective.duration("horizon") : null;
    if (horizon != null) {
      builder.horizonDays(horizon);
    }
    Section penalties = objective.table("terminal_penalty");
    for (String instrument : penalties.keys()) {
      Double penalty = penalties.number(instrument, "bp/" + unit, NON_NEGATIVE);
      if (isInstrument(penalties, instrument, instrument) && penalty != null) {
        builder.terminalPenalty(instrument, penalty);
      }
    }
    objective.finish();
  }

  private void readFlows() {
    if (root.table("flow").keys().isEmpty()) {
      root.fault("flow", "is missing; give at least one tier of clients as [flow.NAME]");
    }
    for (Section flow : root.tables("flow")) {
      String instrument =
          flow.require("instrument", "the name of the instrument quoted")
              ? flow.text("instrument")
              : null;
      boolean known = instrument != null && isInstrument(flow, "instrument", instrument);
      Tier tier = TierReader.read(flow, instrument, plugins);
      if (known && tier != null) {
        builder.tier(tier);
      }
    }
  }

  private void readHedge(Section hedge) {
    boolean known = isInstrument(hedge, "", hedge.name());
    Double curvature = hedge.number("curvature", "bp*day/unit", POSITIVE);
    readImpact(hedge);
    ExecutionCost cost = hedge.plugin(plugins, Service.COST);
    if (known && cost != null && curvature != null) {
      builder.hedge(hedge.name(), cost, curvature);
    } else if (known && cost != null) {
      builder.hedge(hedge.name(), cost);
    }
  }

  /** A table names the prices that move; one number moves all those of the same underlying. */
  private void readImpact(Section hedge) {
    if (hedge.raw("impact") instanceof Map) {
      Section impacts = hedge.table("impact");
      for (String moved : impacts.keys()) {
        Double impact = impacts.number(moved, "bp/unit", ANY);
        if (isInstrument(impacts, moved, moved) && impact != null) {
          builder.impact(moved, hedge.name(), impact);
        }
      }
      return;
    }
    Double impact = hedge.number("impact", "bp/unit", NON_NEGATIVE);
    if (impact != null && dynamics != null && dynamics.instruments().contains(hedge.name())) {
      List<String> names = dynamics.instruments();
      int underlying = dynamics.underlying(names.indexOf(hedge.name()));
      for (int i = 0; i < names.size(); i++) {
        if (dynamics.underlying(i) == underlying) {
          builder.impact(names.get(i), hedge.name(), impact);
        }
      }
    }
  }

  private void readInstruments(DynamicsReader underlyings, InstrumentTerms ofModel) {
    for (String name : dynamics == null ? List.<String>of() : dynamics.instruments()) {
      InstrumentTerms inherited = underlyings.termsOf(name);
      if (inherited != null) {
        builder.terms(name, inherited);
      }
    }
    for (Section section : root.tables("instrument")) {
      InstrumentTerms terms =
          readTerms(section, requireNonNullElse(underlyings.termsOf(section.name()), ofModel));
      if (isInstrument(section, "", section.name())) {
        builder.terms(section.name(), terms);
      }
    }
  }

  private static InstrumentTerms readTerms(Section section, InstrumentTerms inherited) {
    InstrumentTerms terms =
        InstrumentTerms.of(
            requireNonNullElse(section.text("unit"), inherited.unit()),
            requireNonNullElse(
                section.number("reference_price", "", POSITIVE), inherited.referencePrice()));
    Double tick = section.number("tick_size", "", POSITIVE);
    Double lot = section.number("lot_size", terms.unit(), POSITIVE);
    Double limit = section.number("position_limit", terms.unit(), POSITIVE);
    section.finish();
    terms = tick == null ? terms : terms.withTickSize(tick);
    terms = lot == null ? terms : terms.withLotSize(lot);
    return limit == null ? terms : terms.withPositionLimit(limit);
  }

  private void readBasis(Section section) {
    BasisTerms terms =
        new BasisTerms(
            requireNonNullElse(section.number("carry", "bp", ANY), 0.0),
            requireNonNullElse(section.number("observation_noise", "bp", NON_NEGATIVE), 0.0));
    ContractCalendar contract = ContractReader.read(section);
    section.finish();
    if (dynamics != null) {
      List<String> bases = new ArrayList<>();
      for (Basis basis : dynamics.bases()) {
        bases.add(dynamics.factors().get(basis.factor()));
      }
      if (section.knows("", "basis", section.name(), bases)) {
        builder.basisTerms(section.name(), terms);
        if (contract != null) {
          builder.contract(section.name(), contract);
        }
      }
    }
  }

  private void checkSolvers() {
    List<String> installed = new ArrayList<>();
    plugins.solvers().forEach(provider -> installed.add(provider.id()));
    String chosen = root.text("solver");
    if (chosen != null) {
      root.knows("solver", "solver", chosen, installed);
    }
    for (Section section : root.tables("solvers")) {
      if (section.knows("", "solver", section.name(), installed)) {
        section.create(plugins, plugins.solver(section.name()));
      }
    }
  }

  private boolean isInstrument(Section section, String key, String name) {
    return dynamics != null && section.knows(key, "instrument", name, dynamics.instruments());
  }
}
