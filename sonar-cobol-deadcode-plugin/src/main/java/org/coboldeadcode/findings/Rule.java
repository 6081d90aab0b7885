package org.coboldeadcode.findings;

/**
 * What a finding is an instance of.
 *
 * @param key names the check's class and its JSON and HTML description
 * @param inProfile whether the built-in quality profile, and so a plain scan, runs it
 */
public record Rule(String key, Family family, boolean inProfile) {
  /** The key of the rule repository in SonarQube. */
  public static final String REPOSITORY = "cobol-deadcode";
}
