package org.coboldeadcode.analysis;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.coboldeadcode.checks.CheckList;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.source.SourceFormat;
import org.coboldeadcode.source.SourceOptions;
import org.jspecify.annotations.Nullable;

/** Turns property values into {@link Settings}. Each list is a {@link CommaList}. */
final class SettingsReader {
  private static final int MAX_TAB_WIDTH = 16;
  private static final int MAX_THREADS = 1024;
  private static final int MAX_TAG_LENGTH = 6;

  private final Path base;
  private final Function<String, @Nullable String> properties;

  SettingsReader(Path base, Function<String, @Nullable String> properties) {
    this.base = base;
    this.properties = properties;
  }

  Settings read() {
    Integer threads = number(Property.THREADS, MAX_THREADS);
    return new Settings(
        base,
        copyDirectories(),
        new SourceOptions(format(), encoding(), number(Property.TAB_WIDTH, MAX_TAB_WIDTH)),
        Dialect.named(value(Property.DIALECT)),
        rules(),
        noReturn(),
        RootLists.expand(list(Property.ROOTS), base),
        assumptions(),
        tag(),
        threads != null ? threads : Runtime.getRuntime().availableProcessors());
  }

  private List<Path> copyDirectories() {
    List<Path> directories = new ArrayList<>();
    for (Property property : List.of(Property.COPY_DIRECTORIES, Property.DB2_DIRECTORIES)) {
      for (String directory : list(property)) {
        try {
          directories.add(base.resolve(directory.replace('\\', '/')).normalize());
        } catch (InvalidPathException e) {
          throw wrong(property, "a list of folders");
        }
      }
    }
    return directories;
  }

  private @Nullable SourceFormat format() {
    return switch (value(Property.SOURCE_FORMAT).toLowerCase(Locale.ROOT)) {
      case "", "auto" -> null;
      case "fixed" -> SourceFormat.FIXED;
      case "variable" -> SourceFormat.VARIABLE;
      case "free" -> SourceFormat.FREE;
      default -> throw wrong(Property.SOURCE_FORMAT, "auto, fixed, variable or free");
    };
  }

  private @Nullable Charset encoding() {
    String name = value(Property.ENCODING);
    try {
      return name.isEmpty() || name.equalsIgnoreCase("auto") ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw wrong(Property.ENCODING, "a character set such as UTF-8, IBM1047 or Shift_JIS");
    }
  }

  private Set<Rule> rules() {
    List<String> names = list(Property.RULES);
    Set<Rule> rules = new LinkedHashSet<>();
    if (names.isEmpty()) {
      CheckList.rules().stream().filter(Rule::inProfile).forEach(rules::add);
    }
    for (String name : names) {
      rules.addAll(RuleNames.resolve(name));
    }
    return rules;
  }

  private Set<String> noReturn() {
    Set<String> names = new TreeSet<>();
    for (String name : list(Property.NO_RETURN)) {
      names.add(name.toUpperCase(Locale.ROOT));
    }
    return names;
  }

  private Map<String, String> assumptions() {
    Map<String, String> assumptions = new LinkedHashMap<>();
    for (String assumption : list(Property.ASSUME)) {
      int equals = assumption.indexOf('=');
      if (equals < 1) {
        throw wrong(Property.ASSUME, "NAME=VALUE, with quotes around a value that holds a comma");
      }
      assumptions.put(
          assumption.substring(0, equals).strip().toUpperCase(Locale.ROOT),
          assumption.substring(equals + 1).strip());
    }
    return assumptions;
  }

  private String tag() {
    String tag = value(Property.TAG);
    if (tag.length() > MAX_TAG_LENGTH || !tag.chars().allMatch(c -> c > ' ' && c < 0x7F)) {
      throw wrong(Property.TAG, "up to six ASCII characters with no blank");
    }
    return tag.isEmpty() ? "DEAD" : tag;
  }

  private @Nullable Integer number(Property property, int max) {
    String value = value(property);
    if (value.isEmpty()) {
      return null;
    }
    int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : 0;
    if (number < 1 || number > max) {
      throw wrong(property, "a number from 1 to " + max);
    }
    return number;
  }

  private List<String> list(Property property) {
    return CommaList.split(value(property));
  }

  private String value(Property property) {
    return Objects.requireNonNullElse(properties.apply(property.key()), "").strip();
  }

  private UsageException wrong(Property property, String expected) {
    return new UsageException(
        property.option()
            + " ("
            + property.key()
            + ") is \""
            + value(property)
            + "\", but must be "
            + expected
            + ".");
  }
}
