package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Branch.Kind;
import org.coboldeadcode.ast.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Tells which ways control can take through a statement with branches, including those that only
 * some compilers take.
 */
public final class Outcomes {
  private Outcomes() {}

  static boolean alwaysBranches(Statement statement) {
    List<Branch> branches = statement.branches();
    Branch last = branches.get(branches.size() - 1);
    if (statement instanceof Statement.Evaluate) {
      // Compilers differ on whether a WHEN with no statements, directly above WHEN OTHER, runs the
      // statements of WHEN OTHER.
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

  /** Whether this WHEN ends with a statement that {@linkplain #lacksJump lacks the jump}. */
  public static boolean mayRunOn(Branch branch) {
    return branch.kind() == Kind.WHEN && !lastWithoutJump(branch).isEmpty();
  }

  /** As {@link #mayRunOn(Branch)}, if this statement were the last. */
  public static boolean mayRunOn(Branch branch, Statement last) {
    return branch.kind() == Kind.WHEN && lacksJump(last);
  }

  /**
   * Whether GnuCOBOL 3.1 leaves out the jump to the end of an EVALUATE or a SEARCH when this
   * statement ends a branch. Control then runs on into the later WHENs, or the rest of the search.
   */
  public static boolean lacksJump(Statement last) {
    return (last instanceof Statement.GoTo goTo && goTo.dependingOn() != null)
        || Idle.is(last, Statement.Control.Kind.EXIT)
        || Idle.is(last, Statement.Control.Kind.EXIT_PROGRAM);
  }

  /** Whether only a jump at its end keeps control from running on into more of the statement. */
  public static boolean needsJump(Statement owner, Branch branch) {
    List<Branch> branches = owner.branches();
    return owner instanceof Statement.Search
        || (owner instanceof Statement.Evaluate
            && branch.span().last() != branches.get(branches.size() - 1).span().last());
  }

  /** Each statement that ends the branch in some build, and lacks a jump that the branch needs. */
  public static List<Statement> runningOn(Statement owner, Branch branch) {
    return needsJump(owner, branch) ? lastWithoutJump(branch) : List.of();
  }

  private static List<Statement> lastWithoutJump(Branch branch) {
    List<Statement> found = new ArrayList<>(0);
    List<Statement> statements = branch.statements();
    for (int at = statements.size() - 1; at >= 0; at--) {
      Statement statement = statements.get(at);
      if (lacksJump(statement)) {
        found.add(statement);
      }
      if (statement.isExecutable() && !statement.span().first().isConditional()) {
        break;
      }
    }
    return found;
  }

  private static boolean has(List<Branch> branches, Kind on, Kind not) {
    return branches.size() == 2
        && ((branches.get(0).kind() == on && branches.get(1).kind() == not)
            || (branches.get(0).kind() == not && branches.get(1).kind() == on));
  }

  /**
   * The last statement of the first conditional phrase, if some compiler attaches the second phrase
   * to it rather than to the outer statement; else null. GnuCOBOL lets DISPLAY and ACCEPT take
   * EXCEPTION phrases, and ACUCOBOL lets CALL take NOT ON OVERFLOW. Here the DISPLAY may take the
   * second line:
   *
   * <pre>
   * CALL 'SUB' ON EXCEPTION DISPLAY 'MISSING'
   *        NOT ON EXCEPTION PERFORM GO-ON.
   * </pre>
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
