package org.coboldeadcode.sonar;

import org.sonar.api.config.Configuration;
import org.sonar.api.resources.AbstractLanguage;

/** COBOL, under the key that the commercial analyzer uses, so that issues survive its arrival. */
public final class CobolLanguage extends AbstractLanguage {
  static final String KEY = "cobol";

  private final Configuration configuration;

  public CobolLanguage(Configuration configuration) {
    super(KEY, "COBOL");
    this.configuration = configuration;
  }

  @Override
  public String[] getFileSuffixes() {
    return configuration.getStringArray(SonarProperties.FILE_SUFFIXES);
  }
}
