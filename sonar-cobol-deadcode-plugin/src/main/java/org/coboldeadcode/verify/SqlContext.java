package org.coboldeadcode.verify;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.ast.Whenever;
import org.coboldeadcode.preprocess.Token;

/** What the SQL declarations above each executable SQL statement of a file mean for it. */
final class SqlContext {
  private final Map<String, Statement.Sql> inForce = new TreeMap<>();
  private final IdentityHashMap<Statement, List<Statement.Sql>> governors = new IdentityHashMap<>();
  private final Map<String, String> declarations = new HashMap<>();
  private final Map<String, String> usedCursors = new HashMap<>();

  SqlContext(CompilationUnit unit) {
    for (Program program : unit.allPrograms()) {
      for (Entry entry : program.entries()) {
        if (entry instanceof Entry.Embedded embedded) {
          read(embedded.block());
        }
      }
      program.procedures().forEachStatement(this::read);
    }
  }

  /** The WHENEVERs in force, other than those that say CONTINUE. */
  List<Statement.Sql> governing(Statement.Sql statement) {
    return governors.getOrDefault(statement, List.of());
  }

  /** For each cursor that a statement uses, the words that declare it; empty if none do. */
  Map<String, String> usedCursors() {
    return usedCursors;
  }

  private void read(Statement statement) {
    if (!(statement instanceof Statement.Sql sql)) {
      return;
    }
    Whenever whenever = sql.whenever();
    Token cursor = sql.cursor();
    if (whenever != null) {
      String kind = sql.language() + " " + whenever.condition();
      if (whenever.action() == Whenever.Action.CONTINUE) {
        inForce.remove(kind);
      } else {
        inForce.put(kind, sql);
      }
    } else if (sql.isExecutable()) {
      governors.put(
          sql, inForce.values().stream().filter(w -> w.language().equals(sql.language())).toList());
      if (cursor != null) {
        usedCursors.put(cursor.text(), declarations.getOrDefault(cursor.text(), ""));
      }
    } else if (cursor != null) {
      declarations.put(cursor.text(), sql.span().first().parts().toString());
    }
  }
}
