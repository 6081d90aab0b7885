package org.coboldeadcode.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.gate.Exclusions;
import org.coboldeadcode.report.Style;
import picocli.CommandLine.Option;

/** The files that a command which edits must leave as they are. */
final class ExcludeOption {
  @Option(
      names = "--exclude",
      paramLabel = "GLOB",
      description = "Read these files, but never edit them. Repeatable.")
  List<String> globs = new ArrayList<>();

  private final Set<String> matched = ConcurrentHashMap.newKeySet();

  /** Tests a path as reports show it. A glob may also match the absolute path of the file. */
  Predicate<String> matcher(Settings settings) {
    Map<String, Exclusions> exclusions = new HashMap<>();
    globs.forEach(glob -> exclusions.put(glob, new Exclusions(List.of(glob))));
    return path -> {
      Path file = settings.baseDirectory().resolve(path).normalize();
      String absolute = file.toString().replace(file.getFileSystem().getSeparator(), "/");
      List<String> matching =
          exclusions.entrySet().stream()
              .filter(
                  each ->
                      each.getValue().excludes(path)
                          || (!each.getKey().startsWith("*") && each.getValue().excludes(absolute)))
              .map(Map.Entry::getKey)
              .toList();
      matched.addAll(matching);
      return !matching.isEmpty();
    };
  }

  /**
   * Warns of each glob that matched no file. If it is misspelt, the files that it was meant to
   * protect are edited.
   */
  void warnOfUnmatched(CommandTerminal terminal) {
    for (String glob : globs) {
      if (!matched.contains(glob)) {
        terminal.say(Style.YELLOW, "warning:", "--exclude " + glob + " matches no member.");
      }
    }
  }
}
