package org.coboldeadcode.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;

/**
 * Divides a program's text into routines: each starts at a procedure that a PERFORM names, and runs
 * to the next such procedure. It goes by names and positions alone, so it suggests what belongs
 * together and proves nothing.
 */
final class RoutineOutline {
  private final Map<String, List<Procedure>> procedures = new HashMap<>();

  /** The PERFORMs of each routine, by the index of its first token. The main line starts at 0. */
  private final TreeMap<Integer, List<Statement>> performs = new TreeMap<>();

  RoutineOutline(Scope scope) {
    for (Procedure procedure : scope.program().procedures().all()) {
      procedures.computeIfAbsent(procedure.name().text(), key -> new ArrayList<>(1)).add(procedure);
    }
    performs.put(0, List.of());
    for (Statement statement : scope.statements()) {
      if (statement instanceof Statement.Perform perform) {
        for (Procedure first : named(perform.range().from())) {
          performs.computeIfAbsent(first.name().index(), key -> new ArrayList<>(1)).add(perform);
        }
      }
    }
  }

  int startOfRoutineAt(int token) {
    return Objects.requireNonNull(performs.floorKey(token));
  }

  List<Statement> performsOf(int startOfRoutine) {
    return performs.getOrDefault(startOfRoutine, List.of());
  }

  /**
   * The text that a PERFORM runs. It is the statement itself for an inline PERFORM, or if a name
   * does not mean exactly one procedure.
   */
  Span bodyOf(Statement perform) {
    Span body = null;
    for (ProcedureName name : perform.procedureNames()) {
      List<Procedure> named = named(name);
      if (named.size() != 1) {
        return perform.span();
      }
      Span span = named.get(0).span();
      // A THRU may name a procedure above the first, which control then reaches by a jump.
      if (body == null) {
        body = span;
      } else if (span.last().index() > body.first().index()) {
        body = body.through(span);
      }
    }
    return body != null ? body : perform.span();
  }

  private List<Procedure> named(ProcedureName name) {
    return procedures.getOrDefault(name.name().text(), List.of());
  }
}
