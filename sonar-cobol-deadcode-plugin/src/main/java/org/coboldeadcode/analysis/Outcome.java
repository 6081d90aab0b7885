package org.coboldeadcode.analysis;

import java.nio.file.Path;
import java.util.List;
import org.coboldeadcode.filenames.FileSuffixes;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.findings.FileResult.Status;
import org.coboldeadcode.findings.Finding;
import org.coboldeadcode.findings.MemberKind;
import org.coboldeadcode.source.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * What became of one file.
 *
 * @param kind null for a file that is not COBOL
 */
record Outcome(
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

  /** A file with a program's suffix and no text, as a failed transfer leaves. */
  static Outcome empty(Path path, String name) {
    String message =
        "The file is empty. If it should hold a program, what only that program calls or copies is reported as unused.";
    return new Outcome(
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
  static Outcome unrecognised(
      SourceFile file, List<String> copybooks, Diagnostic warning, List<Calls> programs) {
    return new Outcome(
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

  static Outcome skipped(Path path) {
    return new Outcome(
        path, null, Status.ANALYZED, 0, 0, List.of(), List.of(), List.of(), List.of());
  }

  /** A member that only makes sense inside its includer is a copybook, whatever it holds. */
  boolean standsAlone(boolean isIncluded) {
    return kind == MemberKind.PROGRAM
        && (!isIncluded
            || (status == Status.ANALYZED
                && !FileSuffixes.COPYBOOKS.contains(Classifier.suffixOf(path))));
  }
}
