package io.troymm.analysis.study;

import io.troymm.solver.Solver;

/** A solver, its id, and whether a study can afford to call it dozens of times. */
public record NamedSolver(String id, Solver solver, boolean isFast) {}
