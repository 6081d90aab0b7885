package org.coboldeadcode.analysis.settings;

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
import org.jspecify.annotations.Nullable;

/**
 * Reads the values of settings from their text. Each list is a {@link CommaList}. A value that
 * makes no sense is refused with an {@link InvalidSettingException}.
 */
public final class SettingsReader {
  private static final int MAX_TAB_WIDTH = 16;
  private static final int MAX_THREADS = 1024;
  private static final int MAX_TAG_LENGTH = 6;

  private final Path base;
  private final Function<String, @Nullable String> properties;

  public SettingsReader(Path base, Function<String, @Nullable String> properties) {
    this.base = base;
    this.properties = properties;
  }

  /** One for each processor, unless a number is given. */
  public int threads(SettingName property) {
    Integer threads = number(property, MAX_THREADS);
    return threads != null ? threads : Runtime.getRuntime().availableProcessors();
  }

  public @Nullable Integer tabWidth(SettingName property) {
    return number(property, MAX_TAB_WIDTH);
  }

  public List<String> roots(SettingName property) {
    return RootLists.expand(list(property), base);
  }

  public List<Path> folders(SettingName... names) {
    List<Path> directories = new ArrayList<>();
    for (SettingName property : names) {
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

  public @Nullable SourceFormat format(SettingName property) {
    return switch (text(property).toLowerCase(Locale.ROOT)) {
      case "", "auto" -> null;
      case "fixed" -> SourceFormat.FIXED;
      case "variable" -> SourceFormat.VARIABLE;
      case "free" -> SourceFormat.FREE;
      default -> throw wrong(property, "auto, fixed, variable or free");
    };
  }

  public @Nullable Charset encoding(SettingName property) {
    String name = text(property);
    try {
      return name.isEmpty() || name.equalsIgnoreCase("auto") ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw wrong(property, "a character set such as UTF-8, IBM1047 or Shift_JIS");
    }
  }

  public Set<Rule> rules(SettingName property) {
    List<String> names = list(property);
    Set<Rule> rules = new LinkedHashSet<>();
    if (names.isEmpty()) {
      CheckList.rules().stream().filter(Rule::inProfile).forEach(rules::add);
    }
    for (String name : names) {
      rules.addAll(RuleNames.resolve(name));
    }
    return rules;
  }

  public Set<String> upperCaseNames(SettingName property) {
    Set<String> names = new TreeSet<>();
    for (String name : list(property)) {
      names.add(name.toUpperCase(Locale.ROOT));
    }
    return names;
  }

  public Map<String, String> assumptions(SettingName property) {
    Map<String, String> assumptions = new LinkedHashMap<>();
    for (String assumption : list(property)) {
      int equals = assumption.indexOf('=');
      if (equals < 1) {
        throw wrong(property, "NAME=VALUE, with quotes around a value that holds a comma");
      }
      assumptions.put(
          assumption.substring(0, equals).strip().toUpperCase(Locale.ROOT),
          assumption.substring(equals + 1).strip());
    }
    return assumptions;
  }

  public String tag(SettingName property) {
    String tag = text(property);
    if (tag.length() > MAX_TAG_LENGTH || !tag.chars().allMatch(c -> c > ' ' && c < 0x7F)) {
      throw wrong(property, "up to six ASCII characters with no blank");
    }
    return tag.isEmpty() ? "DEAD" : tag;
  }

  private @Nullable Integer number(SettingName property, int max) {
    String value = text(property);
    if (value.isEmpty()) {
      return null;
    }
    int number = value.matches("\\d{1,9}") ? Integer.parseInt(value) : 0;
    if (number < 1 || number > max) {
      throw wrong(property, "a number from 1 to " + max);
    }
    return number;
  }

  private List<String> list(SettingName property) {
    return CommaList.split(text(property));
  }

  public String text(SettingName property) {
    return Objects.requireNonNullElse(properties.apply(property.key()), "").strip();
  }

  private InvalidSettingException wrong(SettingName property, String expected) {
    return new InvalidSettingException(
        property.option()
            + " ("
            + property.key()
            + ") is \""
            + text(property)
            + "\", but must be "
            + expected
            + ".");
  }
}
