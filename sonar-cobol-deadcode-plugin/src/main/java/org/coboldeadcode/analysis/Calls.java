package org.coboldeadcode.analysis;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.estate.ProgramSummary;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.summary.Summarizer;

/**
 * A program as caller and as callee: all that outlives its tree, apart from its findings.
 *
 * @param called the literals of its live CALLs, as written
 * @param contained the names of the programs that it directly contains
 */
record Calls(
    ProgramSummary summary, boolean neverReturns, Set<String> called, List<String> contained) {
  static Calls of(ProgramFacts facts) {
    // What follows a CALL is proven dead in another program, so no assumed value may decide it.
    Flow flow = facts.plainFlow();
    Set<String> called = new HashSet<>();
    for (int point = 0; point < flow.size(); point++) {
      if (flow.statementAt(point) instanceof Statement.Call call
          && call.target() instanceof Expression.Literal literal
          && flow.isReached(point)) {
        called.add(literal.value().strip());
      }
    }
    return new Calls(
        Summarizer.summarize(facts.scope(), facts.flow()),
        flow.doubt() == null && !flow.isReached(flow.exitPoint()),
        called,
        facts.program().contained().stream().map(Program::name).toList());
  }

  /** For a file that was not understood. */
  static List<Calls> unknown(SourceFile file, List<Token> words, List<String> copybooks) {
    ProgramSummary summary = Summarizer.summarizeUnknown(file.name(), words, copybooks);
    return List.of(new Calls(summary, false, Set.of(), List.of()));
  }
}
