package org.coboldeadcode.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The procedures that a PERFORM, SORT, MERGE or XML PARSE runs. */
public record ProcedureRange(ProcedureName from, @Nullable ProcedureName thru) {
  public List<ProcedureName> names() {
    return thru == null ? List.of(from) : List.of(from, thru);
  }
}
