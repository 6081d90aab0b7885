package org.coboldeadcode.values;

import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Edge;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.preprocess.FeatureTrait;
import org.coboldeadcode.symbols.Scope;

/** Whether a program's statements can run in an order that its flow graph does not show. */
final class ReentryDetector {
  private ReentryDetector() {}

  /**
   * True when the program can be called again while it is active, or has a declarative that can
   * interrupt any statement and then resume it, or a condition handler that can.
   */
  static boolean isPossible(Scope scope, Flow flow) {
    if (flow.successors(flow.asynchronousPoints().get(0)).stream()
            .anyMatch(edge -> edge.kind() != Edge.Kind.HANDLE)
        || scope.symbols().features().has(FeatureTrait.RESUMES)
        || hasResumePoint(scope)) {
      return true;
    }
    Program program = scope.program();
    // Micro Focus treats any program with a LOCAL-STORAGE SECTION as recursive.
    boolean recursive =
        program.isFunction()
            || flow.entryPoints().size() > 1
            || program.is(Program.Attribute.RECURSIVE)
            || program.hasSection(Entry.Area.LOCAL_STORAGE);
    return recursive
        && (scope.isConfigured("FUNCTION")
            || scope.statements().stream().anyMatch(ReentryDetector::calls));
  }

  /**
   * Whether several threads may run the program at once. IBM's THREAD option may be set outside the
   * source, but it requires RECURSIVE. A program that says RECURSIVE and calls nothing is therefore
   * taken to be threaded.
   */
  static boolean hasThreads(Scope scope) {
    return scope.symbols().features().has(FeatureTrait.THREADS)
        || (scope.program().is(Program.Attribute.RECURSIVE)
            && scope.statements().stream().noneMatch(ReentryDetector::calls));
  }

  private static boolean hasResumePoint(Scope scope) {
    for (Statement statement : scope.statements()) {
      if (statement.span().first().is("SERVICE") && statement.span().last().is("LABEL")) {
        return true;
      }
    }
    return false;
  }

  private static boolean calls(Statement statement) {
    return statement instanceof Statement.Call || statement.verb().equals("INVOKE");
  }
}
