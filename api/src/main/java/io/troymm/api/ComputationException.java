package io.troymm.api;

/** A computation on valid input that overflowed, did not converge or has no solution. */
public class ComputationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Reports what failed and what the user can do about it. */
  public ComputationException(String message) {
    super(message);
  }

  /** Reports what failed, with its cause. */
  public ComputationException(String message, Throwable cause) {
    super(message, cause);
  }
}
