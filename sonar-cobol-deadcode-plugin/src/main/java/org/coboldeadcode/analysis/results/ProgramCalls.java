package org.coboldeadcode.analysis.results;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.estate.ProgramSummary;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.model.ProgramModel;
import org.coboldeadcode.preprocess.FeatureTrait;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.summary.Summarizer;

/**
 * A program as caller and as callee: all that outlives its tree, apart from its findings.
 *
 * @param hasHandler whether a condition handler may be in force while it runs
 * @param called the literals of its live CALLs, as written
 * @param contained the names of the programs that it directly contains
 */
public record ProgramCalls(
    ProgramSummary summary,
    boolean neverReturns,
    boolean hasHandler,
    Set<String> called,
    List<String> contained) {
  public ProgramCalls {
    called = Set.copyOf(called);
    contained = List.copyOf(contained);
  }

  public static ProgramCalls of(ProgramModel model) {
    // If this program never returns, the code after its CALL is proven dead in other programs.
    // So the flow must not rest on a value that the user only assumed.
    Flow flow = model.plainFlow();
    Set<String> called = new HashSet<>();
    for (int point = 0; point < flow.size(); point++) {
      if (flow.statementAt(point) instanceof Statement.Call call
          && call.target() instanceof Expression.Literal literal
          && flow.isReached(point)) {
        called.add(literal.value().strip());
      }
    }
    return new ProgramCalls(
        Summarizer.summarize(model.scope(), model.flow()),
        flow.doubt() == null && !flow.isReached(flow.exitPoint()),
        model.scope().symbols().features().has(FeatureTrait.RESUMES),
        called,
        model.program().contained().stream().map(Program::name).toList());
  }

  /** For a file that was not understood. */
  public static List<ProgramCalls> unknown(
      SourceFile file, List<Token> words, List<String> copybooks) {
    ProgramSummary summary = Summarizer.summarizeUnknown(file.name(), words, copybooks);
    return List.of(new ProgramCalls(summary, false, false, Set.of(), List.of()));
  }
}
