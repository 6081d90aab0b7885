package org.coboldeadcode.verify;

import java.util.List;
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

  /** In GnuCOBOL 3.1, a GO TO DEPENDING that ends a WHEN and is not taken runs into the next. */
  static boolean mayRunOn(Branch when) {
    return lastOf(when) instanceof Statement.GoTo goTo && goTo.dependingOn() != null;
  }

  /** The DISPLAY or ACCEPT that, in GnuCOBOL, takes the statement's second phrase; or null. */
  static @Nullable Statement phraseThief(Statement statement) {
    List<Branch> branches = statement.branches();
    if (branches.size() < 2
        || (branches.get(1).kind() != Branch.Kind.EXCEPTION
            && branches.get(1).kind() != Branch.Kind.NOT_EXCEPTION)) {
      return null;
    }
    Statement last = lastOf(branches.get(0));
    return last != null
            && last.terminator() == null
            && (last.verb().equals("DISPLAY") || last.verb().equals("ACCEPT"))
        ? last
        : null;
  }

  private static @Nullable Statement lastOf(Branch branch) {
    List<Statement> statements = branch.statements();
    return statements.isEmpty() ? null : statements.get(statements.size() - 1);
  }
}
