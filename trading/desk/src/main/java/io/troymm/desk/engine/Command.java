package io.troymm.desk.engine;

/** A host's command that gives one number for one instrument. A journal stores the ordinal. */
public enum Command {
  ROLL,
  CARRY,
  POSITION,
  VOLATILITY,

  /** This one is for the whole desk. */
  FLOW
}
