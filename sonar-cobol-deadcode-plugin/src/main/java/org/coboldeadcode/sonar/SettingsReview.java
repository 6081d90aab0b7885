package org.coboldeadcode.sonar;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.properties.PropertiesFile;
import org.coboldeadcode.properties.SettingsWarnings;
import org.sonar.api.batch.sensor.SensorContext;

/** Gathers the warnings about an analysis' settings. */
final class SettingsReview {
  private SettingsReview() {}

  static List<String> warnings(SensorContext context, Settings settings) {
    List<String> warnings = new ArrayList<>();
    List<String> keys = new ArrayList<>(keysOfTheScanner(context));
    try {
      PropertiesFile file = new PropertiesFile(settings.baseDirectory());
      keys.addAll(file.keys());
      warnings.addAll(file.warningsAboutBackslashes());
    } catch (IOException | UsageException e) {
      // The scanner has its settings already, perhaps from another file.
      warnings.add(PropertiesFile.NAME + " could not be checked for mistakes: " + e.getMessage());
    }
    warnings.addAll(SettingsWarnings.aboutKeys(keys));
    warnings.addAll(
        SettingsWarnings.aboutValues(
            settings, key -> SonarProperties.value(context.config(), key)));
    return warnings;
  }

  /**
   * Only the deprecated Settings API can list keys. If a scanner no longer has it, only the keys in
   * the properties file are checked.
   */
  @SuppressWarnings("deprecation")
  private static List<String> keysOfTheScanner(SensorContext context) {
    try {
      return context.settings().getKeysStartingWith("sonar.");
    } catch (RuntimeException | LinkageError dropped) {
      return List.of();
    }
  }
}
