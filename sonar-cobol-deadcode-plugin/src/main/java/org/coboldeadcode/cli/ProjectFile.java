package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.coboldeadcode.analysis.settings.CommaList;
import org.coboldeadcode.properties.PropertiesFile;
import org.coboldeadcode.properties.SettingsWarnings;
import org.jspecify.annotations.Nullable;

/** The {@code sonar-project.properties} that a command reads, which is empty if there is none. */
final class ProjectFile {
  private final Path folder;
  private final PropertiesFile file;

  private ProjectFile(Path folder) throws IOException {
    this.folder = folder;
    file = new PropertiesFile(folder);
  }

  /** The file in the current folder, or else the one in the only folder that is scanned. */
  static ProjectFile find(Path current, List<Path> paths) throws IOException {
    boolean inScanned = paths.size() == 1 && !Files.exists(current.resolve(PropertiesFile.NAME));
    return new ProjectFile(inScanned ? current.resolve(paths.get(0)).normalize() : current);
  }

  /** What the paths in it are relative to. */
  Path folder() {
    return folder;
  }

  @Nullable String value(String key) {
    return file.value(key) == null ? null : CommaList.join(items(key));
  }

  List<String> items(String key) {
    return CommaList.split(Objects.requireNonNullElse(file.value(key), ""));
  }

  List<Path> paths(String key) {
    return items(key).stream()
        .map(item -> folder.resolve(item.replace('\\', '/')).normalize())
        .toList();
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(file.warningsAboutBackslashes());
    warnings.addAll(SettingsWarnings.aboutKeys(file.keys()));
    return warnings;
  }
}
