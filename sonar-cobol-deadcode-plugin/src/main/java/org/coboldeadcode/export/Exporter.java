package org.coboldeadcode.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.checks.CheckList;
import org.coboldeadcode.export.Manifest.Result;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.Rule;
import org.coboldeadcode.fix.FixOptions;
import org.coboldeadcode.fix.Outcome;
import org.coboldeadcode.patch.PatchWriter;

/** Turns the issues that reviewers selected into verified patches, one for each file. */
public final class Exporter {
  /** What was written, and what the user should know about the working copy. */
  public record Export(Manifest manifest, List<Diagnostic> diagnostics) {}

  private final SonarServer server;
  private final Selection selection;
  private final FixOptions options;
  private final Predicate<String> excluded;

  public Exporter(SonarServer server, Selection selection, FixOptions options) {
    this(server, selection, options, path -> false);
  }

  /** An exporter that reads the files at the excluded paths, but declines to patch them. */
  public Exporter(
      SonarServer server, Selection selection, FixOptions options, Predicate<String> excluded) {
    this.excluded = excluded;
    this.server = server;
    this.selection = selection;
    this.options = options;
  }

  /** Writes the patches and their manifest. The working copy is only read. */
  public Export export(Settings settings, List<Path> paths, Path out, Analyzer.Progress progress)
      throws ExportException, IOException {
    PatchFolder folder = new PatchFolder(out);
    ServerProject project = ServerProject.open(server, selection);
    List<ServerIssue> issues =
        project.issues(
            CheckList.rules().stream().map(rule -> Rule.REPOSITORY + ":" + rule.key()).toList());
    WorkingCopy copy =
        new WorkingCopy(withRulesOf(issues, settings), paths, folder::wrote, progress);
    Map<ServerIssue, IssueMatch> matches = match(issues, project, copy);
    FindingPatches edits =
        new FindingPatches(
            copy, found(matches), options, excluded, folderToApplyIn(settings, paths));
    Manifest manifest = manifest(matches, edits);
    folder.write(edits.patches(), manifest);
    return new Export(manifest, edits.diagnostics());
  }

  /** The base directory, or if the working copy lies outside it, the folder that holds that. */
  public static Path folderToApplyIn(Settings settings, List<Path> paths) throws IOException {
    List<Path> real = new ArrayList<>();
    for (Path path : paths) {
      real.add(settings.baseDirectory().resolve(path).toRealPath());
    }
    return PatchWriter.folderFor(settings.baseDirectory().toRealPath(), real)
        .orElseThrow(
            () -> new UsageException("The paths are on different drives. Export each by itself."));
  }

  /** The server's profile may hold rules that a plain scan does not run. */
  private static Settings withRulesOf(List<ServerIssue> issues, Settings settings) {
    Set<String> keys = issues.stream().map(ServerIssue::rule).collect(Collectors.toSet());
    Set<Rule> rules = new LinkedHashSet<>(settings.rules());
    CheckList.rules().stream().filter(rule -> keys.contains(rule.key())).forEach(rules::add);
    return settings.withRules(rules);
  }

  private static Map<ServerIssue, IssueMatch> match(
      List<ServerIssue> issues, ServerProject project, WorkingCopy copy)
      throws ExportException, IOException {
    Map<String, List<ServerIssue>> byFile =
        issues.stream()
            .collect(Collectors.groupingBy(ServerIssue::path, TreeMap::new, Collectors.toList()));
    Map<ServerIssue, IssueMatch> matches = new LinkedHashMap<>();
    for (Map.Entry<String, List<ServerIssue>> file : byFile.entrySet()) {
      Optional<FileResult> member = copy.member(file.getKey());
      if (member.isPresent()) {
        IssueMatcher matcher =
            copy.matcher(member.get(), project.source(file.getKey()).orElse(null));
        file.getValue().forEach(issue -> matches.put(issue, matcher.match(issue)));
      } else {
        IssueMatch missing =
            new IssueMatch.Stale(
                "Its file is not among those scanned. Run export in the project's base folder.");
        file.getValue().forEach(issue -> matches.put(issue, missing));
      }
    }
    return matches;
  }

  private static List<Finding> found(Map<ServerIssue, IssueMatch> matches) {
    Set<Finding> findings = new LinkedHashSet<>();
    for (IssueMatch match : matches.values()) {
      if (match instanceof IssueMatch.Found found) {
        findings.add(found.finding());
      }
    }
    return List.copyOf(findings);
  }

  private Manifest manifest(Map<ServerIssue, IssueMatch> matches, FindingPatches edits) {
    List<Manifest.Entry> entries = new ArrayList<>();
    matches.forEach(
        (issue, match) -> {
          if (match instanceof IssueMatch.Found found) {
            entries.add(entry(issue, edits.outcomeOf(found.finding()), edits));
          } else if (match instanceof IssueMatch.Stale stale) {
            entries.add(entry(issue, stale));
          }
        });
    return new Manifest(
        Manifest.SCHEMA,
        selection.project(),
        selection.branch(),
        selection.pullRequest(),
        options.mode().name().toLowerCase(Locale.ROOT),
        entries);
  }

  private static Manifest.Entry entry(ServerIssue issue, IssueMatch.Stale stale) {
    return new Manifest.Entry(
        issue.key(),
        issue.rule(),
        issue.path(),
        issue.startLine(),
        Result.STALE,
        null,
        stale.reason());
  }

  private static Manifest.Entry entry(ServerIssue issue, Outcome outcome, FindingPatches edits) {
    Result result =
        switch (outcome.status()) {
          case FIXED -> Result.PATCHED;
          case PARTLY_FIXED -> Result.PARTIAL;
          case DECLINED -> Result.DECLINED;
          case FAILED -> Result.FAILED;
        };
    String path = outcome.finding().location().path();
    return new Manifest.Entry(
        issue.key(),
        issue.rule(),
        path,
        outcome.finding().location().startLine(),
        result,
        outcome.status().isEdited() ? edits.patchNameOf(path) : null,
        outcome.reason().isEmpty() ? null : outcome.reason());
  }
}
