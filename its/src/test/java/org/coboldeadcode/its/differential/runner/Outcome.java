package org.coboldeadcode.its.differential.runner;

import java.util.List;

/**
 * What came of a build.
 *
 * @param error the compiler's first complaint, or empty
 * @param transcripts for each input, one under each meaning of PERFORM
 */
public record Outcome(String error, List<Transcript> transcripts) {
  public static Outcome rejected(String error) {
    return new Outcome(error, List.of());
  }

  public boolean compiles() {
    return error.isEmpty();
  }
}
