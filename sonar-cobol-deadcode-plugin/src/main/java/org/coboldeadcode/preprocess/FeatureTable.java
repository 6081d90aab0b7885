package org.coboldeadcode.preprocess;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code compiler-features.txt}, which says what each feature means for a proof. */
final class FeatureTable {
  /**
   * The sections of the table. Those up to SET list options, in whose names hyphens do not count.
   */
  enum Section {
    CBL,
    EXIT,
    CICS,
    SQL,
    SET,
    DIRECTIVE,
    WORD,
    REGISTER,
    FUNCTION,
    ROUTINE;

    private String key(String name) {
      return compareTo(SET) <= 0 ? name.replace("-", "") : name;
    }
  }

  /**
   * What one feature does.
   *
   * @param doubt why findings need review, or null when they do not
   * @param inner the list that the options in its argument belong to, or null
   */
  record Row(Set<FeatureTrait> traits, @Nullable String doubt, @Nullable Section inner) {}

  private static final String RESOURCE = "compiler-features.txt";
  private static final Row HARMLESS = new Row(Set.of(), null, null);
  private static final Map<Section, Map<String, Row>> ROWS = read();

  private FeatureTable() {}

  static Map<String, Row> rowsOf(Section section) {
    return ROWS.getOrDefault(section, Map.of());
  }

  static @Nullable Row find(Section section, String name) {
    return rowsOf(section).get(section.key(name));
  }

  /** The row of an option or directive with this first argument, or null when it has none. */
  static @Nullable Row find(Section section, String name, String argument) {
    Row row = find(section, name + "(" + argument + ")");
    row = row != null ? row : find(section, name);
    boolean switchedOff =
        row == null && name.startsWith("NO") && find(section, name.substring(2)) != null;
    return switchedOff ? HARMLESS : row;
  }

  private static Map<Section, Map<String, Row>> read() {
    Map<Section, Map<String, Row>> sections = new EnumMap<>(Section.class);
    Section section = Section.CBL;
    for (String line : text().split("\n", -1)) {
      if (line.startsWith("[")) {
        section = Section.valueOf(line.substring(1, line.indexOf(']')));
        sections.put(section, new HashMap<>());
      } else if (!line.isBlank() && !line.startsWith("#")) {
        String[] cells = line.split("\\|", -1);
        Row row = rowOf(cells);
        for (String name : cells[0].strip().split(" ", -1)) {
          if (Objects.requireNonNull(sections.get(section)).put(section.key(name), row) != null) {
            throw new IllegalStateException(RESOURCE + " has two rows for " + name);
          }
        }
      }
    }
    return sections;
  }

  private static Row rowOf(String[] cells) {
    String[] effect = cells[1].strip().split(" ", -1);
    return switch (effect[0]) {
      case "none" -> HARMLESS;
      case "review" -> new Row(Set.of(), cells[2].strip(), null);
      case "options" -> new Row(Set.of(), null, Section.valueOf(effect[1]));
      case "modelled" -> {
        Set<FeatureTrait> traits = EnumSet.noneOf(FeatureTrait.class);
        for (int i = 1; i < effect.length; i++) {
          traits.add(FeatureTrait.valueOf(effect[i]));
        }
        yield new Row(traits, null, null);
      }
      default -> throw new IllegalStateException(RESOURCE + " has no effect " + effect[0]);
    };
  }

  private static String text() {
    try (InputStream in = FeatureTable.class.getResourceAsStream(RESOURCE)) {
      return new String(Objects.requireNonNull(in, RESOURCE).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
