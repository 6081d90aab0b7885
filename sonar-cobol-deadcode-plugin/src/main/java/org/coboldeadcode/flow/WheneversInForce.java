package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;

/** SQL WHENEVER, which acts by its position in the file, whether or not control reaches it. */
final class WheneversInForce {
  private final IdentityHashMap<Statement, List<Statement.Sql>> inForce = new IdentityHashMap<>();
  private final List<Statement.Sql> statements = new ArrayList<>();
  private List<Statement.Sql> current = List.of();

  WheneversInForce(CompilationUnit unit) {
    for (Program program : unit.allPrograms()) {
      for (Entry entry : program.entries()) {
        if (entry instanceof Entry.Embedded embedded) {
          pass(embedded.block());
        }
      }
      program.procedures().forEachStatement(this::pass);
    }
  }

  private void pass(Statement statement) {
    if (!(statement instanceof Statement.Sql sql)) {
      return;
    }
    statements.add(sql);
    if (sql.isExecutable()) {
      inForce.put(
          sql,
          current.stream().filter(setting -> setting.language().equals(sql.language())).toList());
    } else if (sql.whenever() != null) {
      List<Statement.Sql> next = new ArrayList<>(current);
      if (!sql.span().first().isConditional()) {
        next.removeIf(older -> subject(older).equals(subject(sql)));
      }
      next.add(sql);
      current = next;
    }
  }

  static String subject(Statement.Sql setting) {
    return setting.language() + " " + Objects.requireNonNull(setting.whenever()).condition();
  }

  /** The WHENEVERs that an executable statement obeys. */
  List<Statement.Sql> at(Statement statement) {
    return inForce.getOrDefault(statement, List.of());
  }

  /** Every SQL block of the file. */
  List<Statement.Sql> statements() {
    return statements;
  }
}
