package org.coboldeadcode.findings;

import java.util.Locale;

/** How far a finding can be trusted. */
public enum Confidence {
  /** Holds for every run, under the documented assumptions. */
  PROVEN,
  /** Rests on something that the source cannot show. */
  REVIEW;

  /** How an issue's message says "review" in SonarQube, which has no field for confidence. */
  public static final String NOT_PROVEN = "Not proven.";

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
