package org.coboldeadcode.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.coboldeadcode.analysis.Analyzer;
import org.coboldeadcode.analysis.Settings;
import org.coboldeadcode.analysis.Survey;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.analysis.Workers;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.MemberKind;

/** A scan that questions are asked of: what explain, graph, inventory and xref have in common. */
final class InquiryScan {
  private final CommandTerminal terminal;
  private final List<Path> subjects;
  private final Analyzer analyzer;
  private final Survey survey;

  /**
   * Scans an estate.
   *
   * @param subjects the files and folders that the question is about
   * @param observer sees each program's file, on a worker thread
   */
  private InquiryScan(
      CommandTerminal terminal,
      Settings settings,
      List<Path> subjects,
      List<Path> estate,
      Consumer<UnitAnalysis> observer) {
    this.terminal = terminal;
    this.subjects = subjects;
    analyzer = new Analyzer(settings);
    try (ProgressBar bar = new ProgressBar(terminal, "Analysing")) {
      survey =
          analyzer.survey(
              estate,
              new Analyzer.Progress() {
                @Override
                public void advanced(int done, int total) {
                  bar.update(done, total);
                }

                @Override
                public void analyzed(UnitAnalysis analysis) {
                  observer.accept(analysis);
                }
              });
    }
    terminal.sourceGuard().protect(survey.result());
  }

  /** Scans the given files and folders, or else {@code sonar.sources}. */
  static InquiryScan of(
      List<Path> given,
      ReadingOptions source,
      CommandTerminal terminal,
      Consumer<UnitAnalysis> observer)
      throws IOException {
    List<Path> paths = source.paths(given, terminal);
    return new InquiryScan(terminal, source.settings(given, terminal), paths, paths, observer);
  }

  /** As {@link #of}, but a single file is scanned with the estate around it. */
  static InquiryScan about(List<Path> given, ReadingOptions source, CommandTerminal terminal)
      throws IOException {
    return given.size() == 1 && Files.isRegularFile(terminal.resolve(given.get(0)))
        ? around(given.get(0), List.of(), source, terminal)
        : of(given, source, terminal, analysis -> {});
  }

  /**
   * Scans a file with the estate that holds its copybooks and callers: the given paths, else {@code
   * sonar.sources}, else the current folder if the file lies under it, else its own folder.
   */
  static InquiryScan around(
      Path named, List<Path> given, ReadingOptions source, CommandTerminal terminal)
      throws IOException {
    Path here = terminal.directory();
    Path file = terminal.resolve(named);
    List<Path> estate = new ArrayList<>(terminal.resolve(given));
    if (estate.isEmpty()) {
      estate.addAll(ProjectFile.find(here, List.of(named)).paths("sonar.sources"));
    }
    if (estate.isEmpty()) {
      // A whole drive, or a top folder such as /tmp, is unlikely to be one estate.
      boolean fromHere = file.startsWith(here) && (here.getNameCount() > 1 || !named.isAbsolute());
      estate.add(fromHere ? here : Objects.requireNonNull(file.getParent()));
    }
    estate.add(file);
    Settings settings = source.settings(given.isEmpty() ? List.of(named) : given, terminal);
    return new InquiryScan(terminal, settings, List.of(file), estate, analysis -> {});
  }

  Analyzer analyzer() {
    return analyzer;
  }

  Survey survey() {
    return survey;
  }

  /** The files of the programs that were asked about. */
  List<FileResult> programs() {
    return survey.result().files().stream()
        .filter(file -> file.kind() == MemberKind.PROGRAM && isSubject(file.file()))
        .toList();
  }

  /** Writes the answer, and then tells what was not understood of the members asked about. */
  int answer(OutputOption output, CommandTerminal.Content content) throws IOException {
    try {
      // Trees are walked by recursion, for which only a worker's stack is deep enough.
      Workers.map(List.of(content), 1, each -> write(output, each));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    List<Diagnostic> diagnostics =
        survey.result().diagnostics().stream().filter(this::concerns).toList();
    terminal.report(diagnostics);
    return diagnostics.stream().anyMatch(Diagnostic::isError) ? ExitStatus.ERRORS : ExitStatus.DONE;
  }

  private boolean write(OutputOption output, CommandTerminal.Content content) {
    try {
      output.write(terminal, content);
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean concerns(Diagnostic diagnostic) {
    return isSubject(analyzer.settings().baseDirectory().resolve(diagnostic.path()).normalize())
        || subjects.stream().anyMatch(Files::isDirectory)
        || programs().stream().anyMatch(file -> file.copybooks().contains(diagnostic.path()));
  }

  private boolean isSubject(Path file) {
    return subjects.stream().anyMatch(file::startsWith);
  }
}
