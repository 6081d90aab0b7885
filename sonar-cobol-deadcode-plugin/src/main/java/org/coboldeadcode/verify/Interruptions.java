package org.coboldeadcode.verify;

import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.FeatureTrait;
import org.coboldeadcode.symbols.Scope;

/** Whether other code of a program can run between two of its statements, and then resume them. */
final class Interruptions {
  private Interruptions() {}

  static boolean arePossible(StepGraph graph) {
    Point anyTime = graph.anyTime();
    Scope scope = graph.scope();
    return !anyTime.successors.isEmpty()
        || !anyTime.routines.isEmpty()
        || scope.symbols().features().has(FeatureTrait.RESUMES)
        || scope.statements().stream().anyMatch(Interruptions::isResumePoint)
        || (isRecursive(graph)
            && (scope.isConfigured("FUNCTION")
                || scope.statements().stream().anyMatch(Interruptions::callsOut)));
  }

  /** Whether other threads may run the program meanwhile, on the same WORKING-STORAGE. */
  static boolean hasThreads(Scope scope) {
    return scope.symbols().features().has(FeatureTrait.THREADS);
  }

  /** To Micro Focus, a LOCAL-STORAGE SECTION says that a program is recursive. */
  private static boolean isRecursive(StepGraph graph) {
    Program program = graph.scope().program();
    return program.isFunction()
        || graph.entries().size() > 1
        || program.is(Program.Attribute.RECURSIVE)
        || program.hasSection(Entry.Area.LOCAL_STORAGE);
  }

  private static boolean isResumePoint(Statement statement) {
    return statement.verb().equals("SERVICE") && statement.span().last().is("LABEL");
  }

  private static boolean callsOut(Statement statement) {
    return statement instanceof Statement.Call || statement.verb().equals("INVOKE");
  }
}
