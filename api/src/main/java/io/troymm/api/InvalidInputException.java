package io.troymm.api;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used. The message has one line for each fault and is meant for a user. */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final Fault[] faults;

  /** Reports one fault. */
  public InvalidInputException(String message) {
    this("", message);
  }

  /** Reports one fault of a named parameter. */
  public InvalidInputException(String key, String message) {
    this(List.of(new Fault(key, message)));
  }

  /** Reports one fault with its cause. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
    this.faults = new Fault[] {new Fault("", message)};
  }

  /** Reports several faults at once. */
  public InvalidInputException(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = faults.toArray(new Fault[0]);
  }

  /** Returns every fault found. */
  public List<Fault> faults() {
    return List.of(faults);
  }
}
