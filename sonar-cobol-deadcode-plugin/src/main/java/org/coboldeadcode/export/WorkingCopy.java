package org.coboldeadcode.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.ScanResult;
import org.jspecify.annotations.Nullable;

/**
 * The scanned working copy. A path from the server is only ever looked up among the files that the
 * scan found, so it cannot lead anywhere else.
 */
final class WorkingCopy {
  private final Analyzer analyzer;
  private final ScanResult result;
  private final Map<String, FileResult> members = new HashMap<>();
  private final Map<String, List<Finding>> findings;

  /** Where the project's base folder may be: the current folder, or one that was scanned. */
  private final List<String> prefixes = new ArrayList<>(List.of(""));

  WorkingCopy(
      Settings settings, List<Path> paths, Predicate<Path> ignored, Analyzer.Progress progress) {
    analyzer = new Analyzer(settings, ignored);
    result = analyzer.scan(paths, progress);
    result.files().forEach(member -> members.put(member.path(), member));
    for (FileResult member : result.files()) {
      for (Path link : analyzer.links().otherNames(member.file())) {
        members.putIfAbsent(settings.nameOf(link), member);
      }
    }
    findings =
        result.findings().stream()
            .collect(Collectors.groupingBy(finding -> finding.location().path()));
    paths.forEach(path -> prefixes.add(settings.nameOf(path) + "/"));
  }

  Analyzer analyzer() {
    return analyzer;
  }

  ScanResult result() {
    return result;
  }

  Optional<FileResult> member(String serverPath) {
    return prefixes.stream()
        .map(prefix -> prefix + serverPath)
        .filter(members::containsKey)
        .findFirst()
        .map(members::get);
  }

  /** The path of a link that leads to the member, if there is one. */
  Optional<String> linkTo(FileResult member) {
    return analyzer.links().otherNames(member.file()).stream()
        .findFirst()
        .map(analyzer.settings()::nameOf);
  }

  IssueMatcher matcher(FileResult member, @Nullable String analysedText) throws IOException {
    List<Finding> own = findings.getOrDefault(member.path(), List.of());
    return new IssueMatcher(analyzer.read(member.file()), own, analysedText);
  }
}
