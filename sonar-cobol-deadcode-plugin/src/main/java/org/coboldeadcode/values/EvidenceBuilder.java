package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Puts into words why a test always goes the same way, and collects the VALUE clauses and
 * statements that show it.
 */
final class EvidenceBuilder {
  private static final int MOST_SHOWN = 4;

  private final Scope scope;
  private final Flow flow;
  private final TrackedItems cells;
  private final Assumptions assumptions;
  private final ImmutableBitSet state;
  private final Set<String> clauses = new LinkedHashSet<>();
  private final List<Cause> causes = new ArrayList<>();
  private boolean assumed;

  EvidenceBuilder(
      Scope scope, Flow flow, TrackedItems cells, Assumptions assumptions, ImmutableBitSet state) {
    this.scope = scope;
    this.flow = flow;
    this.cells = cells;
    this.assumptions = assumptions;
    this.state = state;
  }

  Evidence explain(
      BranchDecision decision, @Nullable Branch branch, ConditionEvaluator conditions) {
    if (branch != null && decision.statement() instanceof Statement.Evaluate evaluate) {
      branch.whens().forEach(when -> explain(when, evaluate, decision, conditions));
    } else {
      BranchDecision.of(decision.statement(), conditions, scope.symbols().unit());
    }
    new LinkedHashSet<>(conditions.evidence()).forEach(this::describe);
    String text = clauses.isEmpty() ? "the test is made of constants" : String.join("; ", clauses);
    return new Evidence(text, causes, assumed);
  }

  private void explain(
      Branch.When when,
      Statement.Evaluate evaluate,
      BranchDecision decision,
      ConditionEvaluator conditions) {
    CompilationUnit unit = scope.symbols().unit();
    List<Branch.When> earlier =
        evaluate.branches().stream()
            .flatMap(branch -> branch.whens().stream())
            .takeWhile(other -> !other.equals(when))
            .toList();
    for (Branch.When other : earlier) {
      boolean repeats =
          BranchDecision.wordsOf(other, unit).equals(BranchDecision.wordsOf(when, unit));
      if (repeats || decision.outcomeOf(other) == Outcome.ALWAYS) {
        clauses.add(
            repeats ? "an earlier WHEN tests for the same" : "an earlier WHEN always matches");
        causes.add(new Cause(other.span(), "This WHEN is chosen first."));
        if (!repeats) {
          conditions.match(evaluate.subjects(), other.objects());
        }
        return;
      }
    }
    conditions.match(evaluate.subjects(), when.objects());
  }

  private void describe(DataItem item) {
    Boolean truth = assumptions.truthOf(item);
    ConstantValue given = assumptions.valueOf(item);
    if (truth != null || given != null) {
      assumed = true;
      clauses.add(item + " is assumed to be " + (truth != null ? truth : given));
      return;
    }
    TrackedItem cell = Objects.requireNonNull(cells.of(item));
    List<ConstantValue> values = Objects.requireNonNull(cell.valuesIn(state));
    String name = item.isFiller() ? "the FILLER that is tested" : item.name();
    boolean first = cell.initial != null && values.contains(cell.initial);
    if (first) {
      causes.add(new Cause(item.entry().span(), "It starts as " + cell.initial + "."));
    }
    boolean stored = noteStores(cell, values);
    String origin =
        !stored
            ? "that is its VALUE, and no live statement changes it on the way"
            : first
                ? "its VALUE and the statements that set it give it nothing else"
                : "it is set so on every path";
    clauses.add(name + " is always " + listed(values) + " here, as " + origin);
  }

  private boolean noteStores(TrackedItem cell, List<ConstantValue> values) {
    int noted = 0;
    for (Statement statement : cell.writers) {
      for (ValueTransfer store : cells.storesOf(statement)) {
        List<ConstantValue> stored = store.target == cell ? store.mayStoreOf(values) : List.of();
        if (!stored.isEmpty() && flow.isLive(statement)) {
          causes.add(
              new Cause(
                  statement.span(), "This sets " + cell.item + " to " + listed(stored) + "."));
          if (++noted == MOST_SHOWN) {
            return true;
          }
        }
      }
    }
    return noted > 0;
  }

  private static String listed(List<ConstantValue> values) {
    StringJoiner shown = new StringJoiner(" or ");
    for (int i = 0; i < Math.min(values.size(), MOST_SHOWN); i++) {
      shown.add(values.get(i).toString());
    }
    return (values.size() > MOST_SHOWN ? shown.add("another of a few constants") : shown)
        .toString();
  }
}
