package org.coboldeadcode.analysis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.filenames.FileSuffixes;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult.Status;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.preprocess.Inclusion;
import org.coboldeadcode.preprocess.RefusedException;
import org.coboldeadcode.preprocess.ScannedFile;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** Takes one member from its bytes to its {@link Outcome}. Any number of threads may use it. */
final class MemberScanner {
  private final Analyzer analyzer;
  private final Settings settings;
  private final Copybooks copybooks;
  private final CopybookVerdicts verdicts;
  private final DataWarnings dataWarnings;

  /** The files of which not even the COPY statements are known. */
  private final NavigableSet<String> unread = new ConcurrentSkipListSet<>();

  private final Set<Path> shortOfMemory = ConcurrentHashMap.newKeySet();
  private final HeapBudget heap;

  MemberScanner(
      Analyzer analyzer,
      Copybooks copybooks,
      CopybookVerdicts verdicts,
      DataWarnings dataWarnings) {
    this.analyzer = analyzer;
    this.copybooks = copybooks;
    this.verdicts = verdicts;
    this.dataWarnings = dataWarnings;
    settings = analyzer.settings();
    heap = new HeapBudget(Runtime.getRuntime().maxMemory(), analyzer.settings().threads());
  }

  /** The members whose text could not be had, so that nothing is known of what they include. */
  NavigableSet<String> unread() {
    return unread;
  }

  /** The file that met the end of the heap need not be the one that filled it. */
  Outcome aloneIfShortOfMemory(Outcome outcome, Analyzer.Progress progress) {
    if (!shortOfMemory.contains(outcome.path())) {
      return outcome;
    }
    unread.remove(settings.nameOf(outcome.path()));
    return Workers.map(List.of(outcome.path()), 1, path -> member(path, progress)).get(0);
  }

  Outcome member(Path path, Analyzer.Progress progress) {
    return heap.scanWhenThereIsRoom(path.toFile().length(), () -> scan(path, progress));
  }

  private Outcome scan(Path path, Analyzer.Progress progress) {
    String name = settings.nameOf(path);
    boolean expected = Classifier.hasCobolSuffix(path);
    int lines = 0;
    try {
      SourceFile file = analyzer.read(path);
      lines = file.lineCount();
      if (lines == 0 && FileSuffixes.PROGRAMS.contains(Classifier.suffixOf(path))) {
        return Outcome.empty(path, name);
      }
      if (Classifier.isBinary(file)) {
        return expected
            ? Outcome.failed(
                path,
                lines,
                Diagnostic.error(name, 1, "The file holds binary data, not COBOL source."))
            : Outcome.skipped(path);
      }
      if (!expected && SourceFiles.isOwnReport(file)) {
        return Outcome.skipped(path);
      }
      if (Classifier.isJob(file)) {
        return job(file);
      }
      ScannedFile scanned = ScannedFile.of(file);
      MemberKind kind = Classifier.kindOf(scanned);
      if (kind == MemberKind.PROGRAM) {
        return program(scanned, progress);
      }
      if (kind == null && Classifier.holdsProgram(scanned.words())) {
        // A site's own preamble may hide a program, and what that includes is in use.
        verdicts.addUnknownUse(name, copybooksNamedBy(scanned));
      }
      Outcome unrecognised =
          kind == null
                  || (!scanned.diagnostics().isEmpty()
                      && FileSuffixes.PROGRAMS.contains(Classifier.suffixOf(path)))
              ? unrecognised(scanned, kind == null)
              : null;
      if (unrecognised != null) {
        return unrecognised;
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
      return expected || Classifier.opensLikeProgram(path)
          ? unread(path, lines, e.diagnostic())
          : Outcome.skipped(path);
    } catch (OutOfMemoryError e) {
      shortOfMemory.add(path);
      String cause = "Java ran out of memory on this file. Give it a larger heap (-Xmx).";
      return unread(path, lines, Diagnostic.error(name, 1, cause));
    }
  }

  /** What a program in a job's in-stream data includes is in use. */
  private Outcome job(SourceFile file) {
    UnrecognisedSource source = UnrecognisedSource.in(new ScannedFile(file, List.of(), List.of()));
    List<String> named =
        source != null && source.holdsProcedures() ? copybooksNamedBy(source.text()) : List.of();
    return named.isEmpty()
        ? Outcome.of(file, null, 0)
        : unrecognised(Objects.requireNonNull(source), named);
  }

  /** A COPY alone is a sign only if it names a member: prose has the word too. */
  private @Nullable Outcome unrecognised(ScannedFile scanned, boolean copyIsSign) {
    UnrecognisedSource source = UnrecognisedSource.in(scanned);
    if (source == null) {
      return null;
    }
    List<String> named = copybooksNamedBy(source.text());
    return source.holdsProcedures() || (copyIsSign && !named.isEmpty())
        ? unrecognised(source, named)
        : null;
  }

  private static Outcome unrecognised(UnrecognisedSource source, List<String> named) {
    SourceFile file = source.text().file();
    String message =
        "The file holds "
            + (source.holdsProcedures() ? "a PROCEDURE DIVISION" : "a COPY or INCLUDE statement")
            + ", but was not recognised as COBOL source and is not analysed. What it names counts as used, and nothing is proven in the copybooks that it includes. Store the source as the compiler gets it, or exclude the file.";
    return Outcome.unrecognised(
        file,
        named,
        Diagnostic.warning(file.name(), source.sign().line(), message),
        Calls.unknown(file, source.text().words(), named));
  }

  private List<String> copybooksNamedBy(ScannedFile scanned) {
    return copybooks.namedBy(scanned).stream().map(settings::nameOf).toList();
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
      return analyzed(analysis, scanned);
    } catch (RefusedException e) {
      failure = e.diagnostic();
    } catch (RuntimeException | StackOverflowError e) {
      // A fault of ours must cost the user this file alone.
      failure =
          Diagnostic.error(
              file.name(), 1, "The analysis failed on this file (" + e + "). Please report it.");
    }
    List<String> named = copybooksNamedBy(scanned);
    verdicts.addUnknownUse(file.name(), named);
    return Outcome.failed(
        file.path(),
        file.lineCount(),
        inProgram(failure, file),
        Calls.unknown(file, scanned.words(), named));
  }

  private Outcome analyzed(UnitAnalysis analysis, ScannedFile scanned) {
    CompilationUnit unit = analysis.unit();
    SourceFile file = unit.text().file();
    verdicts.add(analysis);
    if (unit.hasErrors()) {
      // A COPY on a line that was not understood has not been expanded.
      verdicts.addUnknownUse(file.name(), copybooksNamedBy(scanned));
    }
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
        scanned.codeLines().cardinality(),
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
    return error.path().equals(program.name()) ? error : error.includedBy(program.name());
  }
}
