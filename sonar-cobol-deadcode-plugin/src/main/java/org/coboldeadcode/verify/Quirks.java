package org.coboldeadcode.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Statement;
import org.jspecify.annotations.Nullable;

/** Text that compilers run in different ways. An edit must hold under each. */
final class Quirks {
  private Quirks() {}

  /** Compilers differ on whether a WHEN stacked on WHEN OTHER shares its statements. */
  static boolean isStackedOnOther(Branch branch) {
    return branch.isOther() && branch.whens().size() > 1;
  }

  /**
   * Each EXIT, EXIT PROGRAM and GO TO DEPENDING that ends the branch in some build. In GnuCOBOL
   * 3.1, one that goes on does so into the WHENs below, or into the rest of its SEARCH.
   */
  static List<Statement> runningOn(Branch branch) {
    List<Statement> last = new ArrayList<>();
    for (Statement statement : branch.statements()) {
      if (statement.isExecutable() && !statement.span().first().isConditional()) {
        last.clear();
      }
      if (lacksJumpToEnd(statement)) {
        last.add(statement);
      }
    }
    return last;
  }

  private static boolean lacksJumpToEnd(Statement last) {
    if (last instanceof Statement.Control control) {
      return control.kind() == Statement.Control.Kind.EXIT
          || control.kind() == Statement.Control.Kind.EXIT_PROGRAM;
    }
    return last instanceof Statement.GoTo goTo && goTo.dependingOn() != null;
  }

  /**
   * The statement that ends the first phrase and, for some compiler, takes the second; or null.
   * GnuCOBOL lets DISPLAY and ACCEPT take EXCEPTION, and ACUCOBOL lets CALL take NOT ON OVERFLOW.
   */
  static @Nullable Statement phraseThief(Statement statement) {
    List<Branch> branches = statement.branches();
    Statement last = branches.size() < 2 ? null : lastOf(branches.get(0));
    if (last == null || last.terminator() != null) {
      return null;
    }
    Set<String> takers =
        switch (branches.get(1).kind()) {
          case EXCEPTION, NOT_EXCEPTION -> Set.of("DISPLAY", "ACCEPT");
          case NOT_OVERFLOW -> Set.of("CALL");
          default -> Set.of();
        };
    return takers.contains(last.verb()) ? last : null;
  }

  private static @Nullable Statement lastOf(Branch branch) {
    List<Statement> statements = branch.statements();
    return statements.isEmpty() ? null : statements.get(statements.size() - 1);
  }
}
