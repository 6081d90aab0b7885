package org.coboldeadcode.sonar;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Property;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.checks.CheckList;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.gate.Exclusions;
import org.sonar.api.batch.fs.FileSystem;
import org.sonar.api.batch.fs.InputFile;
import org.sonar.api.batch.sensor.SensorContext;
import org.sonar.api.batch.sensor.SensorDescriptor;
import org.sonar.api.config.Configuration;
import org.sonar.api.notifications.AnalysisWarnings;
import org.sonar.api.scanner.sensor.ProjectSensor;
import org.sonar.api.utils.MessageException;

/**
 * Runs the engine over a project. As a project sensor it runs after the commercial analyzer, and in
 * a pull request it sees the unchanged files too, where a change may have killed code.
 */
public final class DeadCodeSensor implements ProjectSensor {
  private static final List<String> FILTERS =
      List.of("sonar.exclusions", "sonar.global.exclusions", "sonar.inclusions");

  private final AnalysisWarnings dashboard;

  public DeadCodeSensor(AnalysisWarnings dashboard) {
    this.dashboard = dashboard;
  }

  @Override
  public void describe(SensorDescriptor descriptor) {
    descriptor.name(CobolDeadCodePlugin.NAME).onlyOnLanguage(CobolLanguage.KEY);
  }

  @Override
  public void execute(SensorContext context) {
    WarningPublisher warnings = new WarningPublisher(dashboard);
    try {
      Analyzer analyzer = new Analyzer(settings(context, warnings));
      Map<String, InputFile> inputs = inputs(context.fileSystem(), analyzer.settings());
      Optional<ScanResult> result = scan(context, analyzer, inputs, warnings);
      if (result.isPresent()) {
        new ResultSaver(context, analyzer, warnings).save(result.get(), inputs);
      }
    } catch (UsageException e) {
      throw MessageException.of(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    warnings.publish();
  }

  /** The quality profile chooses the rules, and the property can narrow its choice. */
  private static Settings settings(SensorContext context, WarningPublisher warnings) {
    Path base = context.fileSystem().baseDir().toPath();
    Settings settings = Settings.of(base, key -> SonarProperties.value(context.config(), key));
    SettingsReview.warnings(context, settings).forEach(warnings::add);
    boolean narrowed = context.config().hasKey(Property.RULES.key());
    Set<Rule> rules = new LinkedHashSet<>();
    for (Rule rule : narrowed ? settings.rules() : CheckList.rules()) {
      if (context.activeRules().find(IssueSaver.keyOf(rule)) != null) {
        rules.add(rule);
      } else if (narrowed) {
        warnings.addItem(Property.RULES.key() + " names rules that the profile lacks", rule.key());
      }
    }
    return settings.withRules(rules);
  }

  /** Every file, whatever its language: JCL and members with odd suffixes are known by content. */
  private static Map<String, InputFile> inputs(FileSystem fileSystem, Settings settings) {
    Map<String, InputFile> inputs = new TreeMap<>();
    for (InputFile input : fileSystem.inputFiles(fileSystem.predicates().all())) {
      inputs.put(settings.nameOf(Path.of(input.uri())), input);
    }
    return inputs;
  }

  /** Files that hold no COBOL after all must not stop the analysis of other languages. */
  private static Optional<ScanResult> scan(
      SensorContext context,
      Analyzer analyzer,
      Map<String, InputFile> inputs,
      WarningPublisher warnings) {
    List<Path> paths = new ArrayList<>(filteredSources(context));
    inputs.values().forEach(input -> paths.add(Path.of(input.uri())));
    boolean standalone =
        InstallationMode.ofScanner(context.config()) == InstallationMode.STANDALONE;
    try {
      ScanResult result =
          analyzer.scan(
              paths, standalone ? new SymbolTableSaver(context, inputs) : Analyzer.Progress.NONE);
      return Optional.of(Exclusions.keeping(inputs.keySet(), result).applyTo(result));
    } catch (UsageException noCobol) {
      warnings.add(String.valueOf(noCobol.getMessage()));
      return Optional.empty();
    }
  }

  /**
   * The source folders, if exclusions hide some of their files from the scanner. An excluded
   * program must still be read, because it may be the only user of code in a copybook that is not
   * excluded.
   */
  private static List<Path> filteredSources(SensorContext context) {
    Configuration config = context.config();
    if (FILTERS.stream().allMatch(key -> config.getStringArray(key).length == 0)) {
      return List.of();
    }
    return SonarProperties.sources(context);
  }
}
