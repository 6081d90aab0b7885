package org.coboldeadcode.symbols;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.ast.ProcedureDivision;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.preprocess.CompilerFeatures;
import org.coboldeadcode.preprocess.ProgramText;

/** Finds the items that are in use though no statement or entry need name them. */
final class StandingUseFinder {
  /**
   * The names that the CICS translator, IMS and run-time systems use without any statement naming
   * them.
   */
  private static final List<String> RESERVED =
      List.of(
          "DFHCOMMAREA", "DFHEIBLK", "DLZDIB", "DLIUIB", "COB-CRT-STATUS", "RETURN-CODE", "TALLY");

  private static final List<String> RESERVED_BY_SQL =
      List.of(
          "SQLCA",
          "SQLCODE",
          "SQLCADE",
          "SQLSTATE",
          "SQLDA",
          "ORACA",
          "SQLIMSCA",
          "SQL-INIT-FLAG",
          "MFSQLMESSAGETEXT");

  private final Scope scope;
  private final List<Use> uses;

  private StandingUseFinder(Scope scope, List<Use> uses) {
    this.scope = scope;
    this.uses = uses;
  }

  static List<Use> of(Scope scope) {
    ProcedureDivision procedures = scope.program().procedures();
    List<Reference> parameters = new ArrayList<>(procedures.parameters());
    if (procedures.returning() != null) {
      parameters.add(procedures.returning());
    }
    return new StandingUseFinder(scope, new UseCollector(scope).of(parameters, Access.EXPOSE))
        .collect();
  }

  private List<Use> collect() {
    ProgramText text = scope.symbols().unit().text();
    expose(RESERVED);
    expose(text.dormantWords());
    if (scope.symbols().scopes().stream().anyMatch(each -> !each.sqlStatements().isEmpty())) {
      expose(RESERVED_BY_SQL);
    }
    boolean positional = hasBaseLocators();
    CompilerFeatures features = scope.symbols().features();
    Set<DataItem> overrun = scope.symbols().overrunRecords();
    for (DataItem item : scope.items()) {
      if (item.has(Clause.Kind.EXTERNAL)
          || (item.parent() == null && overrun.contains(item))
          || features.isSharedWithJava(item.declaration())
          || item.has(Clause.Kind.VOLATILE)
          || (item.has(Clause.Kind.OTHER)
              && scope.symbols().hasWord(item.entry().span(), "SPECIAL-NAMES"))
          || (positional && item.parent() == null && item.entry().area() == Entry.Area.LINKAGE)
          || (item.kind() == DataItem.Kind.CONSTANT
              && scope.symbols().isInDirective(item.name()))) {
        uses.add(Use.implicit(item, Access.EXPOSE));
      }
    }
    return uses;
  }

  private void expose(Collection<String> names) {
    for (String name : names) {
      scope.visible(name).forEach(named -> uses.add(Use.implicit(named, Access.EXPOSE)));
    }
  }

  /**
   * Whether the LINKAGE SECTION seems to hold base locator (BLL) cells. Under OS/VS COBOL, CICS
   * matches those to the linkage records by position, so no record may be removed.
   */
  private boolean hasBaseLocators() {
    for (DataItem record : scope.records()) {
      if (record.entry().area() == Entry.Area.LINKAGE && record.name().contains("BLL")) {
        return true;
      }
    }
    return false;
  }
}
