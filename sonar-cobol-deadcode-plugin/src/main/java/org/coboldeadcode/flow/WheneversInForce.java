package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;

/**
 * Tells which WHENEVERs each SQL statement of a file obeys. A WHENEVER applies to the SQL below it
 * in the text, whether or not control ever reaches the WHENEVER itself.
 */
final class WheneversInForce {
  private final IdentityHashMap<Statement, List<Statement.Sql>> inForce = new IdentityHashMap<>();
  private final List<Statement.Sql> statements = new ArrayList<>();
  private final WheneverSettings settings = new WheneverSettings();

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
      inForce.put(sql, settings.governing(sql));
    } else {
      settings.pass(sql);
    }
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
