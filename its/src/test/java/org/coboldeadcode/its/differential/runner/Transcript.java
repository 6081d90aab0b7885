package org.coboldeadcode.its.differential.runner;

import java.util.Iterator;
import java.util.Optional;

/** What one run printed, and how it ended. */
public record Transcript(Input input, Meaning meaning, String output, String ending) {
  /** Whether the driver stopped the run before its end. */
  public boolean isCut() {
    return ending.startsWith("cut");
  }

  /**
   * The first thing that another run does otherwise. After this run was cut short, the other may
   * print anything.
   */
  public Optional<String> firstDifference(Transcript other) {
    Iterator<String> printed = other.withEnding().lines().iterator();
    for (String line : (isCut() ? output : withEnding()).lines().toList()) {
      String theirs = printed.hasNext() ? printed.next() : "";
      if (!theirs.equals(line)) {
        return Optional.of(
            meaning + ", " + input + ": [" + theirs + "] in place of [" + line + "]");
      }
    }
    return Optional.empty();
  }

  private String withEnding() {
    return output + "(" + ending + ")";
  }
}
