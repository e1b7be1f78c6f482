package io.troymm.api;

import java.io.Serializable;

/**
 * One thing wrong with an input.
 *
 * @param key the parameter or place at fault; empty if the message says it all
 * @param message what was seen and what is allowed
 */
public record Fault(String key, String message) implements Serializable {
  @Override
  public String toString() {
    return key.isEmpty() ? message : key + ": " + message;
  }
}
