package org.coboldeadcode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.UsageException;
import org.coboldeadcode.export.ExportException;
import org.coboldeadcode.export.Exporter;
import org.coboldeadcode.export.Manifest;
import org.coboldeadcode.export.Manifest.Result;
import org.coboldeadcode.export.Selection;
import org.coboldeadcode.export.SonarServer;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.fix.FixMode;
import org.coboldeadcode.fix.FixOptions;
import org.coboldeadcode.report.Plain;
import org.coboldeadcode.report.Style;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "export",
    description = {
      "Write verified patches for the issues that are Confirmed in SonarQube.",
      "Run it in the project's base folder, with a user token in SONAR_TOKEN."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  cobol-deadcode export --url https://sonarqube.example.com --project payroll",
      "  cobol-deadcode export --branch cleanup --tagged wave-1 --mode remove",
      "  git apply patches/*.patch"
    })
final class ExportCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Parameters(paramLabel = "PATH", description = "The working copy. Default: the current folder.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--url",
      paramLabel = "URL",
      description = "The server. Default: SONAR_HOST_URL, then sonar.host.url.")
  @Nullable String url;

  @Option(names = "--project", paramLabel = "KEY", description = "Default: sonar.projectKey.")
  @Nullable String project;

  @Option(names = "--branch", paramLabel = "NAME", description = "Default: the main branch.")
  @Nullable String branch;

  @Option(names = "--pull-request", paramLabel = "KEY", description = "Instead of a branch.")
  @Nullable String pullRequest;

  @Option(
      names = "--tagged",
      paramLabel = "TAG",
      description = "Take the unresolved issues with this tag, not the Confirmed ones.")
  @Nullable String tagged;

  @Option(names = "--mode", paramLabel = "MODE", description = "mark (the default) or remove.")
  FixMode mode = FixMode.MARK;

  @Option(names = "--keep-banners", description = "Leave the comments above dead headers.")
  boolean keepBanners;

  @Option(
      names = "--out-dir",
      paramLabel = "DIR",
      description = "For the patches and manifest.json. Default: patches.")
  Path outDir = Path.of("patches");

  @Mixin ExcludeOption exclude;

  @Mixin ReadingOptions source;

  @Override
  public Integer call() throws IOException {
    CommandTerminal terminal = main.terminal();
    ProjectFile properties = ProjectFile.find(terminal.directory(), paths);
    Selection selection = selection(properties);
    List<Path> scanned = paths.isEmpty() ? List.of(terminal.directory()) : terminal.resolve(paths);
    Path out = terminal.directory().resolve(outDir);
    Settings settings = settings(terminal, scanned);
    Exporter.Export export;
    try (ProgressBar bar = new ProgressBar(terminal, "Analysing")) {
      export =
          new Exporter(
                  server(terminal, properties),
                  selection,
                  new FixOptions(mode, keepBanners),
                  exclude.matcher(settings))
              .export(settings, scanned, out, bar::update);
    } catch (ExportException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    Manifest manifest = export.manifest();
    terminal.report(export.diagnostics());
    exclude.warnOfUnmatched(terminal);
    report(manifest, selection, terminal);
    sayHowToApply(manifest, Exporter.folderToApplyIn(settings, scanned), terminal);
    boolean flawless =
        export.diagnostics().stream().noneMatch(Diagnostic::isError)
            && manifest.count(Result.STALE) + manifest.count(Result.FAILED) == 0;
    return flawless ? ExitStatus.DONE : ExitStatus.ERRORS;
  }

  private Selection selection(ProjectFile properties) {
    if (branch != null && pullRequest != null) {
      throw new UsageException("Give --branch or --pull-request, not both.");
    }
    // The server would ignore an empty filter, and answer with every issue or another branch's.
    if (isBlank(tagged) || isBlank(branch) || isBlank(pullRequest)) {
      throw new UsageException("--tagged, --branch and --pull-request cannot be empty.");
    }
    String key =
        first(
            "Give the project's key with --project.",
            project,
            properties.value("sonar.projectKey"));
    String lowerTag = tagged == null ? null : tagged.strip().toLowerCase(Locale.ROOT);
    return new Selection(key, branch, pullRequest, lowerTag);
  }

  private static boolean isBlank(@Nullable String value) {
    return value != null && value.replace(',', ' ').isBlank();
  }

  private SonarServer server(CommandTerminal terminal, ProjectFile properties)
      throws ExportException {
    String address =
        first(
            "Give the server's address with --url.",
            url,
            terminal.environment("SONAR_HOST_URL"),
            properties.value("sonar.host.url"));
    return SonarServer.at(address, terminal.environment("SONAR_TOKEN"));
  }

  private static String first(String remedy, @Nullable String... values) {
    for (String value : values) {
      if (value != null && !value.isBlank()) {
        return value.strip();
      }
    }
    throw new UsageException(remedy);
  }

  /**
   * A patch cannot name a file above the folder where it is applied. So if the working copy lies
   * outside the current folder, paths start at the working copy.
   */
  private Settings settings(CommandTerminal terminal, List<Path> scanned) throws IOException {
    Settings settings = source.settings(paths, terminal);
    Path first = scanned.get(0);
    return scanned.size() == 1
            && Files.isDirectory(first)
            && !first.startsWith(terminal.directory())
        ? settings.withDirectories(first, settings.copyDirectories())
        : settings;
  }

  private void report(Manifest manifest, Selection selection, CommandTerminal terminal) {
    for (Manifest.Entry issue : manifest.issues()) {
      if (issue.reason() != null) {
        String label = Plain.place(issue.path(), issue.line()) + ": " + name(issue.outcome()) + ":";
        terminal.say(Style.YELLOW, Plain.printable(label), issue.reason());
      }
    }
    StringJoiner counts = new StringJoiner(", ").setEmptyValue("none");
    for (Result outcome : Result.values()) {
      if (manifest.count(outcome) > 0) {
        counts.add(manifest.count(outcome) + " " + name(outcome));
      }
    }
    terminal.out().write(selection.describe() + ": " + counts + ".\n");
  }

  private void sayHowToApply(Manifest manifest, Path base, CommandTerminal terminal)
      throws IOException {
    if (!manifest.patches().isEmpty()) {
      String files = Plain.count(manifest.patches().size(), "patch file");
      terminal.out().write("Wrote " + files + " and manifest.json. Review them, then run:\n");
      terminal.out().write("  " + PatchCommandLine.of(outDir, base, terminal) + "/*.patch\n");
    }
  }

  private static String name(Result outcome) {
    return outcome.name().toLowerCase(Locale.ROOT);
  }
}
