package org.coboldeadcode.ast;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.findings.Diagnostic;
import org.coboldeadcode.preprocess.ProgramText;
import org.coboldeadcode.preprocess.Token;

/** One source file: its outermost programs, which share its text. */
public record CompilationUnit(
    ProgramText text, List<Program> programs, List<Diagnostic> diagnostics) {
  /** Every program of the file, each before those that it contains. */
  public List<Program> allPrograms() {
    List<Program> all = new ArrayList<>();
    addAll(programs, all);
    return all;
  }

  private static void addAll(List<Program> programs, List<Program> all) {
    for (Program program : programs) {
      all.add(program);
      addAll(program.contained(), all);
    }
  }

  public List<Token> tokens(Span span) {
    return text.tokens().subList(span.first().index(), span.last().index() + 1);
  }

  /** Whether anything in the file or its copybooks was not understood. */
  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }
}
