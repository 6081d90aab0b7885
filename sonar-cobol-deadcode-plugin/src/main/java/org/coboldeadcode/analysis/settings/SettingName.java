package org.coboldeadcode.analysis.settings;

/** The two names by which a user knows a setting. An error about its value gives both. */
public interface SettingName {
  /** The {@code sonar.*} property. */
  String key();

  /** The option of the command line. */
  String option();
}
