package org.coboldeadcode.fix.verify;

import java.util.List;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** The live code that may be left out, because it has no effect and can only go one way. */
final class Inert {
  private final CompilationUnit unit;

  Inert(CompilationUnit unit) {
    this.unit = unit;
  }

  /** The one successor of a point that may be left out, or null when it must stay. */
  @Nullable Point past(Point point) {
    if (point.node instanceof Branch.When when && point.statement != null) {
      return isShadowed(when, point.statement) ? point.next() : null;
    }
    return null;
  }

  /** The first WHEN that matches wins, so a second with the same words never does. */
  private boolean isShadowed(Branch.When when, Statement evaluate) {
    List<Token> words = unit.tokens(when.span());
    return evaluate.branches().stream()
        .flatMap(branch -> branch.whens().stream())
        .takeWhile(earlier -> !earlier.span().equals(when.span()))
        .anyMatch(earlier -> Words.areSame(unit.tokens(earlier.span()), words));
  }
}
