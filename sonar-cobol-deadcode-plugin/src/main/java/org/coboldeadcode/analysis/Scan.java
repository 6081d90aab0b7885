package org.coboldeadcode.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.ProgramSummary;
import org.coboldeadcode.findings.Confidence;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult;
import org.coboldeadcode.findings.FileResult.Status;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.findings.ScanResult;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** One run over the members of an estate. Of each program only its findings stay in memory. */
final class Scan {
  /**
   * What became of one file.
   *
   * @param kind null for a file that is not COBOL
   */
  private record Outcome(
      Path path,
      @Nullable MemberKind kind,
      Status status,
      int lines,
      int codeLines,
      List<String> copybooks,
      List<Finding> findings,
      List<Diagnostic> diagnostics,
      List<Calls> programs) {

    static Outcome of(SourceFile file, @Nullable MemberKind kind, int codeLines) {
      return new Outcome(
          file.path(),
          kind,
          Status.ANALYZED,
          file.lineCount(),
          codeLines,
          List.of(),
          List.of(),
          List.of(),
          List.of());
    }

    static Outcome failed(Path path, int lines, Diagnostic cause) {
      return failed(path, lines, cause, List.of());
    }

    static Outcome failed(Path path, int lines, Diagnostic cause, List<Calls> programs) {
      return new Outcome(
          path,
          MemberKind.PROGRAM,
          Status.FAILED,
          lines,
          0,
          List.of(),
          List.of(),
          List.of(cause),
          programs);
    }

    static Outcome skipped(Path path) {
      return new Outcome(
          path, null, Status.ANALYZED, 0, 0, List.of(), List.of(), List.of(), List.of());
    }

    /** A member that only makes sense inside its includer is a copybook, whatever it holds. */
    boolean standsAlone(boolean isIncluded) {
      return kind == MemberKind.PROGRAM
          && (!isIncluded
              || (status == Status.ANALYZED
                  && !Classifier.COPYBOOK_SUFFIXES.contains(Classifier.suffixOf(path))));
    }
  }

  private final Analyzer analyzer;
  private final Settings settings;
  private final Members members;
  private final Copybooks copybooks;
  private final DataWarnings dataWarnings;
  private final CopybookVerdicts verdicts = new CopybookVerdicts();
  private final Set<String> included = new HashSet<>();

  /** The files of which not even the COPY statements are known. */
  private final NavigableSet<String> unread = new ConcurrentSkipListSet<>();

  private final Set<Path> shortOfMemory = ConcurrentHashMap.newKeySet();

  Scan(Analyzer analyzer, Members members, Copybooks copybooks) {
    this.analyzer = analyzer;
    this.members = members;
    this.copybooks = copybooks;
    settings = analyzer.settings();
    dataWarnings = new DataWarnings(settings);
  }

  Survey run(Analyzer.Progress progress) {
    List<Path> paths = members.files();
    AtomicInteger done = new AtomicInteger();
    List<Outcome> outcomes =
        Workers.map(
            paths,
            settings.threads(),
            path -> {
              Outcome outcome = member(path, progress);
              synchronized (done) {
                progress.advanced(done.incrementAndGet(), paths.size());
              }
              return outcome;
            });
    if (settings.threads() > 1) {
      outcomes.replaceAll(outcome -> aloneIfShortOfMemory(outcome, progress));
    }
    outcomes.forEach(outcome -> included.addAll(outcome.copybooks));
    EstateStage stage = estateOf(outcomes);
    if (followAbendRoutines(outcomes, stage.estate())) {
      stage = estateOf(outcomes);
    }
    return new Survey(merge(outcomes, stage), stage.estate());
  }

  /** The file that met the end of the heap need not be the one that filled it. */
  private Outcome aloneIfShortOfMemory(Outcome outcome, Analyzer.Progress progress) {
    if (!shortOfMemory.contains(outcome.path)) {
      return outcome;
    }
    unread.remove(settings.nameOf(outcome.path));
    return Workers.map(List.of(outcome.path), 1, path -> member(path, progress)).get(0);
  }

  private EstateStage estateOf(List<Outcome> outcomes) {
    List<ProgramSummary> programs = new ArrayList<>();
    List<Path> copied = new ArrayList<>();
    List<Path> rest = new ArrayList<>();
    for (Outcome outcome : outcomes) {
      boolean isIncluded = included.contains(settings.nameOf(outcome.path));
      if (outcome.standsAlone(isIncluded)) {
        outcome.programs.forEach(program -> programs.add(program.summary()));
      } else if (outcome.kind != null || isIncluded) {
        copied.add(outcome.path);
      } else if (outcome.lines > 0) {
        rest.add(outcome.path);
      }
    }
    return new EstateStage(analyzer, programs, copied, rest);
  }

  /**
   * Analyses again the callers of programs that never return, which may then not return either.
   * Tells whether there were any.
   */
  private boolean followAbendRoutines(List<Outcome> outcomes, Estate estate) {
    AbendInference inference =
        new AbendInference(
            estate,
            outcomes.stream().flatMap(outcome -> outcome.programs.stream()).toList(),
            outcomes.stream()
                .filter(outcome -> outcome.programs.isEmpty())
                .map(Outcome::path)
                .toList());
    List<Integer> callers = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      Outcome outcome = outcomes.get(i);
      if (analyzer.infer(settings.nameOf(outcome.path), inference.calledBy(outcome.programs))) {
        callers.add(i);
      }
    }
    if (callers.isEmpty()) {
      return false;
    }
    List<Outcome> again =
        Workers.map(
            callers, settings.threads(), i -> member(outcomes.get(i).path, Analyzer.Progress.NONE));
    for (int i = 0; i < callers.size(); i++) {
      outcomes.set(callers.get(i), again.get(i));
    }
    followAbendRoutines(outcomes, estate);
    return true;
  }

  private Outcome member(Path path, Analyzer.Progress progress) {
    String name = settings.nameOf(path);
    boolean expected = Classifier.hasCobolSuffix(path);
    int lines = 0;
    try {
      SourceFile file = analyzer.read(path);
      lines = file.lineCount();
      if (Classifier.isBinary(file)) {
        return expected
            ? Outcome.failed(
                path,
                lines,
                Diagnostic.error(name, 1, "The file holds binary data, not COBOL source."))
            : Outcome.skipped(path);
      }
      if (Classifier.isJob(file)) {
        return Outcome.of(file, null, 0);
      }
      ScannedFile scanned = ScannedFile.of(file);
      MemberKind kind = Classifier.kindOf(scanned);
      if (kind == MemberKind.PROGRAM) {
        return program(scanned, progress);
      }
      if (kind == null && expected && !scanned.words().isEmpty()) {
        return Outcome.failed(
            path,
            lines,
            Diagnostic.error(
                name,
                scanned.words().get(0).line(),
                "The file holds no COBOL: it has no PROGRAM-ID, and does not read as a copybook."));
      }
      return Outcome.of(file, kind, scanned.codeLines().cardinality());
    } catch (IOException e) {
      return expected ? unread(path, lines, Members.unreadable(name, e)) : Outcome.skipped(path);
    } catch (RefusedException e) {
      return expected ? unread(path, lines, e.diagnostic()) : Outcome.skipped(path);
    } catch (OutOfMemoryError e) {
      shortOfMemory.add(path);
      String cause = "Java ran out of memory on this file. Give it a larger heap (-Xmx).";
      return unread(path, lines, Diagnostic.error(name, 1, cause));
    }
  }

  private Outcome unread(Path path, int lines, Diagnostic cause) {
    unread.add(settings.nameOf(path));
    return Outcome.failed(path, lines, cause);
  }

  private Outcome program(ScannedFile scanned, Analyzer.Progress progress) {
    SourceFile file = scanned.file();
    Diagnostic failure;
    try {
      UnitAnalysis analysis = analyzer.check(analyzer.parse(scanned));
      progress.analyzed(analysis);
      return analyzed(analysis, scanned.codeLines().cardinality());
    } catch (RefusedException e) {
      failure = e.diagnostic();
    } catch (RuntimeException | StackOverflowError e) {
      // A fault of ours must cost the user this file alone.
      failure =
          Diagnostic.error(
              file.name(), 1, "The analysis failed on this file (" + e + "). Please report it.");
    }
    List<String> named = copybooks.namedBy(scanned).stream().map(settings::nameOf).toList();
    verdicts.addUnknownUse(file.name(), named);
    return Outcome.failed(
        file.path(),
        file.lineCount(),
        inProgram(failure, file),
        Calls.unknown(file, scanned.words(), named));
  }

  private Outcome analyzed(UnitAnalysis analysis, int codeLines) {
    CompilationUnit unit = analysis.unit();
    SourceFile file = unit.text().file();
    verdicts.add(analysis);
    List<Finding> findings =
        analysis.issues().stream()
            .filter(reported -> !reported.silenced())
            .map(UnitAnalysis.Reported::finding)
            .filter(finding -> finding.location().path().equals(file.name()))
            .toList();
    List<String> copied =
        unit.text().inclusions().stream()
            .map(Inclusion::copybook)
            .filter(Objects::nonNull)
            .map(SourceFile::name)
            .distinct()
            .sorted()
            .toList();
    return new Outcome(
        file.path(),
        MemberKind.PROGRAM,
        unit.hasErrors() ? Status.PARTIAL : Status.ANALYZED,
        file.lineCount(),
        codeLines,
        copied,
        findings,
        Stream.concat(firstDiagnostics(unit).stream(), dataWarnings.about(analysis).stream())
            .toList(),
        unit.hasErrors()
            ? Calls.unknown(file, unit.text().tokens(), copied)
            : analysis.programs().stream().map(Calls::of).toList());
  }

  /** Errors breed errors, so a flood of them tells no more than the first few. */
  private static List<Diagnostic> firstDiagnostics(CompilationUnit unit) {
    int errorsShown = 20;
    return Stream.concat(
            unit.diagnostics().stream().filter(diagnostic -> !diagnostic.isError()),
            unit.diagnostics().stream()
                .filter(Diagnostic::isError)
                .limit(errorsShown)
                .map(error -> inProgram(error, unit.text().file())))
        .toList();
  }

  private static Diagnostic inProgram(Diagnostic error, SourceFile program) {
    return error.path().equals(program.name())
        ? error
        : Diagnostic.error(
            error.path(), error.line(), error.message() + " (Included by " + program.name() + ".)");
  }

  private ScanResult merge(List<Outcome> outcomes, EstateStage stage) {
    List<FileResult> files = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    Set<Diagnostic> diagnostics = new HashSet<>(members.diagnostics());
    Map<String, Path> scannedCopybooks = new HashMap<>();
    for (Outcome outcome : outcomes) {
      String name = settings.nameOf(outcome.path);
      if (outcome.standsAlone(included.contains(name))) {
        files.add(
            new FileResult(
                name,
                outcome.path,
                MemberKind.PROGRAM,
                outcome.status,
                outcome.lines,
                outcome.codeLines,
                outcome.copybooks));
        outcome.findings.forEach(finding -> verdicts.judge(finding).ifPresent(findings::add));
        diagnostics.addAll(outcome.diagnostics);
      } else if (outcome.kind != null || included.contains(name)) {
        files.add(
            new FileResult(
                name,
                outcome.path,
                MemberKind.COPYBOOK,
                Status.ANALYZED,
                outcome.lines,
                outcome.codeLines,
                List.of()));
        scannedCopybooks.put(name, outcome.path);
      }
    }
    for (Finding finding : verdicts.findings()) {
      Path copybook = scannedCopybooks.get(finding.location().path());
      if (copybook != null) {
        findings.add(doubtUnread(doubtNamesakes(finding, copybook)));
      }
    }
    stage.report(files, findings, diagnostics);
    diagnostics.addAll(dataWarnings.aboutUnusedAssumptions());
    files.sort(Comparator.comparing(FileResult::path));
    findings.sort(Finding.ORDER);
    return new ScanResult(files, findings, diagnostics.stream().sorted(Diagnostic.ORDER).toList());
  }

  private Finding doubtUnread(Finding finding) {
    return finding.confidence() == Confidence.PROVEN && !unread.isEmpty()
        ? finding.forReview(
            "Review this first: " + unread.first() + " could not be read, and may include it.")
        : finding;
  }

  /** Which of two copybooks of one name a program gets is up to its build. */
  private Finding doubtNamesakes(Finding finding, Path copybook) {
    return finding.confidence() == Confidence.PROVEN
            && copybooks.index().namesakes(copybook).size() > 1
        ? finding.forReview(
            "Review this first: another copybook has the same name, and its includers may be built with this one.")
        : finding;
  }
}
