package org.coboldeadcode.properties;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.source.StoredText;
import org.jspecify.annotations.Nullable;

/** The {@code sonar-project.properties} of a folder, which is empty if there is none. */
public final class PropertiesFile {
  public static final String NAME = "sonar-project.properties";

  private final List<String> lines = new ArrayList<>();
  private final Properties properties = new Properties();

  /**
   * Reads it. It is decoded as source is, since the same editors and transfers have touched it.
   *
   * @throws UsageException when it is no file of properties
   */
  public PropertiesFile(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    if (Files.isDirectory(file)) {
      throw new UsageException(file + " is a folder, but must be a file of settings.");
    }
    if (!Files.exists(file)) {
      return;
    }
    StoredText text = new StoredText(Files.readAllBytes(file), null);
    for (int line = 1; line <= text.lineCount(); line++) {
      lines.add(text.line(line));
    }
    try {
      properties.load(new StringReader(String.join("\n", lines)));
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          file + ": a backslash before u is not a Unicode escape. Write paths with / instead.");
    }
  }

  public @Nullable String value(String key) {
    return properties.getProperty(key);
  }

  public Set<String> keys() {
    return properties.stringPropertyNames();
  }

  public List<String> warningsAboutBackslashes() {
    return SettingsWarnings.aboutBackslashes(NAME, lines);
  }
}
