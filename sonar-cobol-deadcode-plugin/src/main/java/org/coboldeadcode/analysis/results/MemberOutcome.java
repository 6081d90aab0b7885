package org.coboldeadcode.analysis.results;

import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.analysis.discovery.MemberClassifier;
import org.coboldeadcode.filenames.FileSuffixes;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult.Status;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * What one file is, and what was found in its own text.
 *
 * @param kind null for a file that is not COBOL
 */
public record MemberOutcome(
    Path path,
    @Nullable MemberKind kind,
    Status status,
    int lines,
    int codeLines,
    List<String> copybooks,
    List<Finding> findings,
    List<Diagnostic> diagnostics,
    List<ProgramCalls> programs) {
  public MemberOutcome {
    copybooks = List.copyOf(copybooks);
    findings = List.copyOf(findings);
    diagnostics = List.copyOf(diagnostics);
    programs = List.copyOf(programs);
  }

  public static MemberOutcome of(SourceFile file, @Nullable MemberKind kind, int codeLines) {
    return new MemberOutcome(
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

  public static MemberOutcome failed(Path path, int lines, Diagnostic cause) {
    return failed(path, lines, cause, List.of());
  }

  public static MemberOutcome failed(
      Path path, int lines, Diagnostic cause, List<ProgramCalls> programs) {
    return new MemberOutcome(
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

  /** A file with a program's suffix and no text, as a failed transfer leaves. */
  public static MemberOutcome empty(Path path, String name) {
    String message =
        "The file is empty. If it should hold a program, what only that program calls or copies is reported as unused.";
    return new MemberOutcome(
        path,
        null,
        Status.ANALYZED,
        0,
        0,
        List.of(),
        List.of(),
        List.of(Diagnostic.warning(name, 1, message)),
        List.of());
  }

  /** A file that holds COBOL but was not read as a member. It may include these copybooks. */
  public static MemberOutcome unrecognised(
      SourceFile file, List<String> copybooks, Diagnostic warning, List<ProgramCalls> programs) {
    return new MemberOutcome(
        file.path(),
        null,
        Status.ANALYZED,
        file.lineCount(),
        0,
        copybooks,
        List.of(),
        List.of(warning),
        programs);
  }

  public static MemberOutcome skipped(Path path) {
    return new MemberOutcome(
        path, null, Status.ANALYZED, 0, 0, List.of(), List.of(), List.of(), List.of());
  }

  /**
   * Whether it is reported as a program. One that another member includes counts as a copybook if
   * it has errors on its own, or the suffix of a copybook.
   */
  public boolean standsAlone(boolean isIncluded) {
    return kind == MemberKind.PROGRAM
        && (!isIncluded
            || (status == Status.ANALYZED
                && !FileSuffixes.COPYBOOKS.contains(MemberClassifier.suffixOf(path))));
  }
}
