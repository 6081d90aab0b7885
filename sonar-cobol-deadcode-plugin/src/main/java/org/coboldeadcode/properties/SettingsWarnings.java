package org.coboldeadcode.properties;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.coboldeadcode.analysis.Dialect;
import org.coboldeadcode.analysis.Property;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.settings.Spelling;
import org.jspecify.annotations.Nullable;

/** Finds settings that do not stop a scan, but do not do what their writer meant. */
public final class SettingsWarnings {
  private static final String PREFIX = "sonar.coboldeadcode.";

  /** A key whose first two words are this close to ours is taken to be meant for this product. */
  private static final int MOST_EDITS_IN_PREFIX = 3;

  private static final List<String> KEYS =
      Stream.concat(
              Stream.of(Property.values()).map(Property::key),
              Stream.of("baseline", "acceptNew", "mode", "standalone.file.patterns")
                  .map(name -> PREFIX + name))
          .toList();

  private static final List<String> PATH_KEYS =
      List.of(
          "sonar.sources",
          PREFIX + "baseline",
          Property.COPY_DIRECTORIES.key(),
          Property.DB2_DIRECTORIES.key(),
          Property.ROOTS.key());

  /** Backslashes that neither come in pairs, nor continue the line, nor escape a character code. */
  private static final Pattern LONE_BACKSLASH =
      Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*\\\\(?![\\\\ :=]|u\\p{XDigit}{4}|$)");

  /**
   * Dialects of SonarSource's COBOL analyzer, which reads the same property, that fit no {@link
   * Dialect}.
   */
  private static final List<String> OTHER_DIALECTS =
      List.of(
          "auto",
          "ibm-cobol/400",
          "ibm-ile-cobol",
          "microfocus-acucobol-gt-cobol",
          "bull-gcos-cobol",
          "hp-tandem-cobol");

  private SettingsWarnings() {}

  /** About keys that look like this product's, but are not. */
  public static List<String> aboutKeys(Collection<String> keys) {
    return keys.stream()
        .filter(key -> !KEYS.contains(key) && looksLikeOurs(key))
        .distinct()
        .sorted()
        .map(
            key ->
                "There is no setting %s, so it is ignored. Did you mean %s?"
                    .formatted(key, nearestKey(key)))
        .toList();
  }

  /** About the values from which these settings were read. */
  public static List<String> aboutValues(
      Settings settings, Function<String, @Nullable String> properties) {
    List<String> warnings = new ArrayList<>();
    String dialect = properties.apply(Property.DIALECT.key());
    if (dialect != null && !dialect.isBlank() && !isDialect(dialect.strip())) {
      warnings.add(
          "%s (%s) is \"%s\", which is unknown, so all dialects are allowed for. Did you mean %s?"
              .formatted(
                  Property.DIALECT.option(),
                  Property.DIALECT.key(),
                  dialect,
                  nearestDialect(dialect)));
    }
    settings.copyDirectories().stream()
        .filter(folder -> !Files.isDirectory(folder))
        .forEach(
            folder -> warnings.add("There is no copybook folder " + settings.nameOf(folder) + "."));
    return warnings;
  }

  /** About the paths in a properties file, which Java reads as it does a string literal. */
  static List<String> aboutBackslashes(String file, List<String> lines) {
    List<String> warnings = new ArrayList<>();
    String key = "";
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (i == 0 || key.startsWith("#") || !lines.get(i - 1).endsWith("\\")) {
        key = line.split("[\\s=:]", 2)[0];
      }
      if (PATH_KEYS.contains(key) && LONE_BACKSLASH.matcher(line).find()) {
        warnings.add(
            "%s:%d: a backslash is an escape in this file, so the path in %s is not read as it is written. Write paths with / instead."
                .formatted(file, i + 1, key));
      }
    }
    return warnings;
  }

  private static boolean isDialect(String name) {
    return Dialect.named(name) != null || OTHER_DIALECTS.contains(name.toLowerCase(Locale.ROOT));
  }

  private static String nearestDialect(String name) {
    return Spelling.nearest(
        name,
        Stream.of(Dialect.values()).map(each -> each.name().toLowerCase(Locale.ROOT)).toList());
  }

  private static boolean looksLikeOurs(String key) {
    int end = key.indexOf('.', key.indexOf('.') + 1);
    return key.toLowerCase(Locale.ROOT).startsWith("sonar.cobol.deadcode.")
        || Spelling.edits(key.substring(0, end + 1), PREFIX) <= MOST_EDITS_IN_PREFIX;
  }

  /**
   * Some keys have the prefix of SonarSource's COBOL analyzer, so keys are compared without their
   * prefixes.
   */
  private static String nearestKey(String key) {
    List<String> names = KEYS.stream().map(SettingsWarnings::withoutPrefix).toList();
    return KEYS.get(names.indexOf(Spelling.nearest(withoutPrefix(key), names)));
  }

  private static String withoutPrefix(String key) {
    return key.replaceFirst("(?i)^[^.]*\\.[^.]*\\.(deadcode\\.)?", "");
  }
}
