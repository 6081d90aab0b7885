package org.coboldeadcode.checks;

import java.util.function.Consumer;
import org.coboldeadcode.flow.Flow;

/** What a check reads its facts from, and reports its issues to. */
public record CheckContext(ProgramFacts facts, Consumer<Issue> issues) {
  public Flow flow() {
    return facts.flow();
  }

  public void report(Issue issue) {
    issues.accept(issue);
  }
}
