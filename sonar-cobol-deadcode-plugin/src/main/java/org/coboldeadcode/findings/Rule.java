package org.coboldeadcode.findings;

import org.jspecify.annotations.Nullable;

/**
 * What a finding is an instance of.
 *
 * @param key names the check's class and its JSON and HTML description
 * @param inProfile whether the built-in quality profile, and so a plain scan, runs it
 */
public record Rule(String key, Family family, boolean inProfile) {
  /** The key of the rule repository in SonarQube. */
  public static final String REPOSITORY = "cobol-deadcode";

  // Written by hand because a record's generated equals and hashCode are linked on first use, which
  // slows a short run.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rule rule
        && key.equals(rule.key)
        && family == rule.family
        && inProfile == rule.inProfile;
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }
}
