package org.coboldeadcode.sonar;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonar.api.Plugin;
import org.sonar.api.SonarQubeSide;
import org.sonar.api.config.Configuration;
import org.sonar.api.config.PropertyDefinition;

/**
 * Whether the commercial COBOL analyzer is installed too. A server does not start when two plug-ins
 * declare one language or one property, so beside it this plug-in declares neither.
 */
enum InstallationMode {
  STANDALONE,
  COMPANION;

  static final String OVERRIDE = "sonar.coboldeadcode.mode";

  /**
   * The property by which the server tells the scanner its mode. It ends in {@code .file.patterns}
   * because the scanner is sent the defaults of such keys, and not of others.
   */
  static final String MARKER = "sonar.coboldeadcode.standalone.file.patterns";

  private static final String COMMERCIAL_PLUGIN_KEY = "cobol";
  private static final Logger LOG = LoggerFactory.getLogger(InstallationMode.class);

  static InstallationMode of(Plugin.Context context) {
    Configuration boot = context.getBootConfiguration();
    if (context.getRuntime().getSonarQubeSide() == SonarQubeSide.SCANNER) {
      return ofScanner(boot);
    }
    Optional<String> override = boot.get(OVERRIDE);
    if (override.isPresent()) {
      return named(override.get());
    }
    Path home = Path.of(boot.get("sonar.path.home").orElse("."));
    return List.of("lib/extensions", "extensions/plugins").stream()
            .anyMatch(folder -> holdsCommercialAnalyzer(home.resolve(folder)))
        ? COMPANION
        : STANDALONE;
  }

  static InstallationMode ofScanner(Configuration configuration) {
    return configuration.hasKey(MARKER) ? STANDALONE : COMPANION;
  }

  /** How the server tells the scanner that it runs standalone. */
  static PropertyDefinition standaloneMarker() {
    return PropertyDefinition.builder(MARKER).defaultValue("standalone").hidden().build();
  }

  private static InstallationMode named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "standalone" -> STANDALONE;
      case "companion" -> COMPANION;
      default ->
          throw new IllegalArgumentException(
              OVERRIDE + " is \"" + name + "\", but must be standalone or companion.");
    };
  }

  private static boolean holdsCommercialAnalyzer(Path folder) {
    if (!Files.isDirectory(folder)) {
      return false;
    }
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "*.jar")) {
      for (Path jar : jars) {
        if (isCommercialAnalyzer(jar)) {
          return true;
        }
      }
    } catch (IOException e) {
      LOG.warn("Cannot look for another COBOL analyzer in {}: {}", folder, e.toString());
    }
    return false;
  }

  private static boolean isCommercialAnalyzer(Path file) throws IOException {
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      return manifest != null
          && COMMERCIAL_PLUGIN_KEY.equals(manifest.getMainAttributes().getValue("Plugin-Key"));
    }
  }
}
