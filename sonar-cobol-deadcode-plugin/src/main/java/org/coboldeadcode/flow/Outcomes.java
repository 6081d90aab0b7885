package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Branch.Kind;
import org.coboldeadcode.ast.Statement;
import org.jspecify.annotations.Nullable;

/** Whether a statement with branches can go on without taking one. */
public final class Outcomes {
  private Outcomes() {}

  static boolean alwaysBranches(Statement statement) {
    List<Branch> branches = statement.branches();
    Branch last = branches.get(branches.size() - 1);
    if (statement instanceof Statement.Evaluate) {
      // Compilers differ on whether a WHEN stacked on WHEN OTHER shares its statements.
      return last.isOther() && last.whens().size() == 1;
    }
    if (statement instanceof Statement.Search) {
      return branches.get(0).kind() == Kind.AT_END;
    }
    // An I/O error takes neither AT END nor INVALID KEY, nor their opposites.
    return last.kind() == Kind.ELSE
        || has(branches, Kind.SIZE_ERROR, Kind.NOT_SIZE_ERROR)
        || has(branches, Kind.OVERFLOW, Kind.NOT_OVERFLOW)
        || has(branches, Kind.EXCEPTION, Kind.NOT_EXCEPTION);
  }

  /**
   * In GnuCOBOL 3.1, a GO TO DEPENDING that ends a WHEN and is not taken runs into the next WHEN.
   */
  public static boolean mayRunOn(Branch branch) {
    return !runningOn(branch).isEmpty();
  }

  /** Each GO TO DEPENDING that ends the WHEN in some build. */
  public static List<Statement> runningOn(Branch branch) {
    List<Statement> found = new ArrayList<>(0);
    List<Statement> statements = branch.statements();
    for (int at = statements.size() - 1; at >= 0; at--) {
      Statement statement = statements.get(at);
      if (mayRunOn(branch, statement)) {
        found.add(statement);
      }
      if (statement.isExecutable() && !statement.span().first().isConditional()) {
        break;
      }
    }
    return found;
  }

  /** As {@link #mayRunOn(Branch)}, if this statement were the last. */
  public static boolean mayRunOn(Branch branch, Statement last) {
    return branch.kind() == Kind.WHEN
        && last instanceof Statement.GoTo goTo
        && goTo.dependingOn() != null;
  }

  private static boolean has(List<Branch> branches, Kind on, Kind not) {
    return branches.size() == 2
        && ((branches.get(0).kind() == on && branches.get(1).kind() == not)
            || (branches.get(0).kind() == not && branches.get(1).kind() == on));
  }

  /**
   * The statement that ends the first phrase and, for some compiler, takes the second; or null.
   * GnuCOBOL lets DISPLAY and ACCEPT take EXCEPTION phrases, and ACUCOBOL lets CALL take NOT ON
   * OVERFLOW.
   */
  public static @Nullable Statement phraseThief(Statement statement) {
    List<Branch> branches = statement.branches();
    if (branches.size() < 2 || branches.get(0).statements().isEmpty()) {
      return null;
    }
    List<Statement> first = branches.get(0).statements();
    Statement last = first.get(first.size() - 1);
    boolean takes =
        switch (branches.get(1).kind()) {
          case EXCEPTION, NOT_EXCEPTION ->
              last.verb().equals("DISPLAY") || last.verb().equals("ACCEPT");
          case NOT_OVERFLOW -> last instanceof Statement.Call;
          default -> false;
        };
    return takes && last.terminator() == null ? last : null;
  }
}
