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
 * The dead code that a decided test leads to without a branch of its own: what follows an IF that
 * always jumps, or the paragraph of a loop that never runs. Its issue names the value, and its fix
 * folds the test too, which would otherwise lead somewhere else once the value changed.
 */
final class DecidedEntries {
  private final Values values;
  private final Flow plain;

  /** The point of the deciding test, by the dead points that it alone leads to. */
  private final Map<Integer, Integer> tests = new HashMap<>();

  DecidedEntries(Values values, Flow plain) {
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
    Fix fold = Folds.of(test, values);
    boolean own = test.span().first().inclusion() == null && test.span().isStoredInOnePiece();
    return fold != null && own && issue.fix() != null
        ? explained.fix(new Fix.All(List.of(issue.fix(), fold)))
        : explained;
  }
}
