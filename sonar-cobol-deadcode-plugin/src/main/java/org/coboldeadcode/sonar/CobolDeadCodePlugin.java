package org.coboldeadcode.sonar;

import org.sonar.api.Plugin;

/** What SonarQube loads. Its extensions are public only because the platform creates them. */
public final class CobolDeadCodePlugin implements Plugin {
  static final String NAME = "COBOL Dead Code";

  @Override
  public void define(Context context) {
    context.addExtensions(
        DeadCodeRules.class,
        DeadCodeProfile.class,
        DeadCodeMetrics.class,
        DeadCodeTotals.class,
        DeadCodePage.class,
        DeadCodeSensor.class);
    context.addExtensions(SonarProperties.own());
    if (InstallationMode.of(context) == InstallationMode.STANDALONE) {
      context.addExtensions(CobolLanguage.class, InstallationMode.standaloneMarker());
      context.addExtensions(SonarProperties.ofLanguage());
    }
  }
}
