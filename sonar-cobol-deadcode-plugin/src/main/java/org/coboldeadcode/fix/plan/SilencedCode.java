package org.coboldeadcode.fix.plan;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.ast.Statement.Control;
import org.coboldeadcode.model.ProgramModel;

/**
 * Keeps dead code that carries NOSONAR, and all that it would run if it were brought back to life.
 */
final class SilencedCode {
  private static final String REASON = "Code that carries NOSONAR needs it.";

  private final ProgramModel model;
  private final KeptTokens kept;
  private final List<Procedure> procedures;
  private final Set<Procedure> done = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Statement> pending = new ArrayDeque<>();

  SilencedCode(ProgramModel model, KeptTokens kept) {
    this.model = model;
    this.kept = kept;
    procedures = model.program().procedures().all();
  }

  void keepNeeded(Span silenced) {
    kept.keep(silenced, REASON);
    for (Statement statement : model.scope().statements()) {
      if (silenced.contains(statement.span()) && !model.flow().isLive(statement)) {
        pending.add(statement);
      }
    }
    while (!pending.isEmpty()) {
      follow(pending.remove());
    }
  }

  private void follow(Statement statement) {
    List<ProcedureName> names = statement.procedureNames();
    for (ProcedureName name : names) {
      for (Procedure start : model.flow().procedures().resolve(name)) {
        if (statement instanceof Statement.Perform) {
          model
              .flow()
              .procedures()
              .resolve(names.get(names.size() - 1))
              .forEach(last -> keepRange(start, last));
        } else {
          keepUntilControlLeaves(start);
        }
      }
    }
  }

  private void keepRange(Procedure start, Procedure last) {
    keep(start);
    for (Procedure procedure : procedures) {
      if (start.span().through(last.span()).contains(procedure.header())) {
        keep(procedure);
      }
    }
  }

  private void keepUntilControlLeaves(Procedure start) {
    for (Procedure procedure : procedures) {
      if (procedure.name().index() >= start.name().index()) {
        keep(procedure);
        if (model.flow().isLive(procedure) || endsInTransfer(procedure.sentences())) {
          return;
        }
      }
    }
  }

  private void keep(Procedure procedure) {
    if (!done.add(procedure)) {
      return;
    }
    kept.keep(procedure.header(), REASON);
    if (!model.flow().isLive(procedure)) {
      procedure.sentences().forEach(sentence -> kept.keep(sentence.span(), REASON));
      Sentence.forEachStatement(procedure.sentences(), pending::add);
    }
  }

  private static boolean endsInTransfer(List<Sentence> sentences) {
    return sentences.stream()
        .flatMap(sentence -> sentence.statements().stream())
        .anyMatch(
            statement ->
                (statement instanceof Statement.GoTo goTo && goTo.dependingOn() == null)
                    || (statement instanceof Control control
                        && (control.kind() == Control.Kind.GOBACK
                            || control.kind() == Control.Kind.STOP_RUN)));
  }
}
