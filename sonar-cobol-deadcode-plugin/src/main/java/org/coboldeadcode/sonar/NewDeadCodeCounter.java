package org.coboldeadcode.sonar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.gate.Baseline;
import org.coboldeadcode.gate.BaselineComparison;
import org.coboldeadcode.report.Plain;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.sonar.api.batch.fs.InputFile;
import org.sonar.api.batch.sensor.SensorContext;

/**
 * Counts dead code against a baseline of our own. SonarQube's idea of new code cannot serve: when
 * the last PERFORM of a paragraph is deleted, the issue lands on lines that nobody touched.
 */
final class NewDeadCodeCounter {
  private static final String BASELINE_KEY = "coboldeadcode:baseline:1";
  private static final String UNANALYZED_KEY = "coboldeadcode:unanalyzed:1";
  private static final String RULES_KEY = "coboldeadcode:rules:1";
  private static final Logger LOG = LoggerFactory.getLogger(NewDeadCodeCounter.class);

  private final SensorContext context;
  private final Settings settings;
  private final Map<String, InputFile> inputs;
  private final WarningPublisher warnings;
  private final boolean acceptNew;
  private final Optional<String> baselineFile;

  NewDeadCodeCounter(
      SensorContext context,
      Settings settings,
      Map<String, InputFile> inputs,
      WarningPublisher warnings) {
    this.context = context;
    this.settings = settings;
    this.inputs = inputs;
    this.warnings = warnings;
    acceptNew = context.config().getBoolean(SonarProperties.ACCEPT_NEW).orElse(false);
    baselineFile = context.config().get(SonarProperties.BASELINE);
  }

  /** How much is new in each file. Leaves the baseline for the next analysis in the cache. */
  Map<String, Integer> count(ScanResult result) throws IOException {
    Map<String, Integer> counts = new HashMap<>();
    BaselineComparison comparison =
        baselineFile.isPresent() ? withFile(baselineFile.get(), result) : withCache(result);
    for (Finding finding : comparison.added()) {
      String path = finding.location().path();
      counts.merge(path, 1, Integer::sum);
      // SonarQube's list of new issues goes by changed lines, so the findings that are new against
      // the baseline are listed as warnings.
      warnings.addItem(
          "New dead code", path + ":" + finding.location().startLine() + ": " + finding.message());
    }
    warnOfUpgrade(comparison.foundByUpgrade());
    // A file that can no longer be analysed counts as new dead code. Otherwise a syntax error would
    // hide its findings, and turn the gate green.
    Set<String> broken = newlyUnanalyzed(result, comparison);
    for (String path : broken) {
      counts.merge(path, 1, Integer::sum);
      warnings.addItem("Counted as new dead code, as it cannot be analysed in full", path);
    }
    writeCache(BASELINE_KEY, comparison.carriedForward(broken).format());
    writeCache(
        RULES_KEY, settings.rules().stream().map(Rule::key).collect(Collectors.joining("\n")));
    return counts;
  }

  private void warnOfUpgrade(List<Diagnostic> found) {
    for (Diagnostic each : found) {
      warnings.addItem(
          "Found since an upgrade", Plain.place(each.path(), each.line()) + ": " + each.message());
    }
    if (!found.isEmpty()) {
      baselineFile.map(BaselineComparison::adviceOn).ifPresent(warnings::add);
    }
  }

  private BaselineComparison withFile(String name, ScanResult result) throws IOException {
    Path file = settings.baseDirectory().resolve(name);
    return BaselineComparison.withFile(
        Baseline.read(file, name), file, result, settings, SonarProperties.sources(context));
  }

  private BaselineComparison withCache(ScanResult result) throws IOException {
    return BaselineComparison.withLastAnalysis(
        fromCache(result), result, settings, this::isAsLastAnalyzed);
  }

  /** The scanner compares each file with the analysis whose cache it hands over. */
  private boolean isAsLastAnalyzed(String path) {
    InputFile input = inputs.get(path);
    return input != null && input.status() == InputFile.Status.SAME;
  }

  private Baseline fromCache(ScanResult result) throws IOException {
    if (!context.isCacheEnabled()) {
      warnings.add(
          "The analysis cache is off, so no dead code counts as new. Set "
              + SonarProperties.BASELINE
              + " to a baseline file.");
    }
    Optional<String> cached = readCache(BASELINE_KEY);
    if (cached.isEmpty()) {
      LOG.info("The dead code of this analysis is the baseline for the next ones.");
      return Baseline.of(result);
    }
    Baseline baseline = Baseline.parse(cached.get(), "The baseline in the analysis cache");
    return acceptingNewRules(baseline, result);
  }

  /** What a newly activated rule finds was dead before, and must not fail everybody's gate. */
  private Baseline acceptingNewRules(Baseline baseline, ScanResult result) throws IOException {
    Set<String> known = readCache(RULES_KEY).orElse("").lines().collect(Collectors.toSet());
    return baseline.accepting(
        baseline.added(result).stream()
            .filter(finding -> !known.contains(finding.rule().key()))
            .toList(),
        result);
  }

  private Set<String> newlyUnanalyzed(ScanResult result, BaselineComparison comparison)
      throws IOException {
    Set<String> unanalyzed =
        result.files().stream()
            .filter(file -> file.status() != FileResult.Status.ANALYZED)
            .map(FileResult::path)
            .collect(Collectors.toCollection(TreeSet::new));
    Set<String> accepted = new TreeSet<>(unanalyzed);
    Optional<String> cached = readCache(UNANALYZED_KEY);
    if (cached.isPresent() || (baselineFile.isPresent() && !acceptNew)) {
      Set<String> known = cached.orElse("").lines().collect(Collectors.toSet());
      accepted.removeIf(
          path -> !known.contains(path) && !comparison.onlyTheAnalysisChangedFor(path));
    }
    writeCache(UNANALYZED_KEY, String.join("\n", accepted));
    unanalyzed.removeAll(accepted);
    return unanalyzed;
  }

  private Optional<String> readCache(String key) throws IOException {
    if (acceptNew || !context.isCacheEnabled() || !context.previousCache().contains(key)) {
      return Optional.empty();
    }
    try (InputStream in = context.previousCache().read(key)) {
      return Optional.of(new String(in.readAllBytes(), UTF_8));
    }
  }

  private void writeCache(String key, String text) {
    if (context.isCacheEnabled()) {
      context.nextCache().write(key, text.getBytes(UTF_8));
    }
  }
}
