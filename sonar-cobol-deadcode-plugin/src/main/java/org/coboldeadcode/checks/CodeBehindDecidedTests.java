package org.coboldeadcode.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Edge;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.values.Evidence;
import org.coboldeadcode.values.Values;

/**
 * Finds code that is dead because a test always goes one way, but that is not a branch of the test.
 * Examples are what follows an IF that always jumps, and the paragraph of a loop that never runs.
 * The issue names the value that decides the test. Its fix removes the test too, since the test
 * would lead to the wrong place if the value were changed later.
 */
final class CodeBehindDecidedTests {
  private final Values values;
  private final Flow plain;

  /** Maps each dead point that only one decided test leads to, to the point of that test. */
  private final Map<Integer, Integer> tests = new HashMap<>();

  CodeBehindDecidedTests(Values values, Flow plain) {
    this.values = values;
    this.plain = plain;
    for (Edge edge : values.ruledOut()) {
      if (values.flow().isReached(edge.from())) {
        follow(edge.to(), edge.from());
      }
    }
  }

  private void follow(int point, int test) {
    Flow.Role role = plain.roleOf(point);
    if (values.flow().isReached(point)
        || role == Flow.Role.BRANCH
        || tests.putIfAbsent(point, test) != null) {
      return;
    }
    for (Edge edge : role == Flow.Role.STATEMENT ? List.<Edge>of() : plain.successors(point)) {
      if (edge.kind() != Edge.Kind.RETURN) {
        follow(edge.to(), test);
      }
    }
  }

  Issue complete(Issue issue, Node dead) {
    Integer point = tests.get(plain.pointOf(dead));
    if (point == null || !(plain.nodeAt(point) instanceof Statement test)) {
      return issue;
    }
    Evidence evidence = values.evidence(point, null);
    List<Cause> causes = new ArrayList<>(issue.causes());
    causes.add(new Cause(Span.of(test.span().first()), "This test never leads there."));
    causes.addAll(evidence.causes());
    Issue explained =
        issue
            .hint(
                issue.hint()
                    + " The "
                    + test.verb()
                    + " that could lead here is decided: "
                    + evidence.text()
                    + ".")
            .causes(causes);
    Fix fold = DecidedStatementFixes.of(test, values);
    boolean own = test.span().first().inclusion() == null && test.span().isStoredInOnePiece();
    return fold != null && own && issue.fix() != null
        ? explained.fix(new Fix.All(List.of(issue.fix(), fold)))
        : explained;
  }
}
