package org.coboldeadcode.values;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Edge;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Symbols;
import org.coboldeadcode.verify.Certificate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the conditions of one program that constant values decide, and the control flow that
 * remains without the branches that are never taken.
 */
public final class Values {
  private final Scope scope;
  private final Flow plain;
  private final Assumptions assumptions;
  private final ConstantResolver constants;
  private final TrackedItems cells;
  private final ConstantPropagation propagation;
  private final Set<Edge> ruledOut = new LinkedHashSet<>();
  private final Flow flow;

  /** {@code plain} is the flow in which every test can go every way. */
  public Values(Scope scope, Flow plain, Assumptions assumptions) {
    this.scope = scope;
    this.plain = plain;
    this.assumptions = assumptions;
    constants = new ConstantResolver(scope);
    List<Statement> live = new ArrayList<>(scope.statements());
    live.removeIf(statement -> !statement.isExecutable() || !plain.isLive(statement));
    cells = new TrackedItems(scope, plain, live, assumptions, constants);
    propagation = new ConstantPropagation(scope, plain, cells, this::decide);
    for (int point = 0; point < plain.size(); point++) {
      BranchDecision decision = propagation.decisionAt(point);
      if (decision != null) {
        ruleOut(point, decision);
      }
    }
    flow = changesReach() ? plain.without(ruledOut) : plain;
  }

  private @Nullable BranchDecision decide(Statement statement, ImmutableBitSet state) {
    BranchDecision decision =
        plain.doubt() == null
            ? BranchDecision.of(statement, conditionsIn(state), scope.symbols().unit())
            : null;
    return decision == null || SideEffects.in(statement, scope) || differsByBuild(statement)
        ? null
        : decision;
  }

  private boolean differsByBuild(Statement statement) {
    Symbols symbols = scope.symbols();
    boolean conditional = symbols.isConditional(statement.span());
    if (!conditional || statement.branches().isEmpty()) {
      return conditional;
    }
    Span head = new Span(statement.span().first(), statement.branches().get(0).head().last());
    return symbols.isConditional(head)
        || statement.branches().stream().anyMatch(this::differsByBuild);
  }

  /**
   * Whether the branch is not the same in every build. If a build leaves out all the statements of
   * a WHEN, that WHEN runs the statements of the next.
   */
  private boolean differsByBuild(Branch branch) {
    return scope.symbols().isConditional(branch.head())
        || (branch.kind() == Branch.Kind.WHEN
            && !branch.statements().isEmpty()
            && branch.statements().stream()
                .allMatch(inner -> inner.span().first().isConditional()));
  }

  private void ruleOut(int point, BranchDecision decision) {
    for (Edge edge : plain.successors(point)) {
      if (!decision.allows(edge, plain)) {
        ruledOut.add(edge);
      }
    }
  }

  /**
   * Whether the edges that are ruled out make any code unreachable. Knowing only that a loop runs
   * at least once does not, and is not worth solving the flow again.
   */
  private boolean changesReach() {
    return ruledOut.stream().anyMatch(edge -> propagation.stateAt(edge.to()) == null);
  }

  private ConditionEvaluator conditionsIn(ImmutableBitSet state) {
    return new ConditionEvaluator(scope, constants, assumptions, cells, state);
  }

  /** The flow without the code that values rule out. */
  public Flow flow() {
    return flow;
  }

  /** What the verifier needs in order to check the verdicts for itself. */
  public Certificate certificate() {
    return new ValueCertificate(plain, cells, propagation);
  }

  /** The steps of the plain flow that no run takes. */
  public Set<Edge> ruledOut() {
    return ruledOut;
  }

  /** Whether the condition holds. */
  public Outcome outcome(Statement.If test) {
    return outcomeAt(test, 0);
  }

  /**
   * Whether the WHEN is chosen, given that no earlier one was. It is NEVER for a WHEN below one
   * that always matches.
   */
  public Outcome outcome(Statement.Evaluate evaluate, Branch.When when) {
    BranchDecision decision = decisionOf(evaluate);
    return decision == null ? Outcome.SOMETIMES : decision.outcomeOf(when);
  }

  /** Whether it is a PERFORM that ends at its first test, and so does nothing. */
  public boolean neverRuns(Statement loop) {
    return loop.loop().mayBeSkipped() && outcomeAt(loop, 0) == Outcome.ALWAYS;
  }

  /** Whether a GO TO DEPENDING can take the target at this place; -1 asks whether it can go on. */
  public boolean mayJump(Statement.GoTo goTo, int target) {
    return outcomeAt(goTo, target < 0 ? goTo.targets().size() : target) != Outcome.NEVER;
  }

  /** The live statements that cannot go every way, in source order. */
  public List<Statement> decided() {
    List<Statement> decided = new ArrayList<>();
    for (int point = 0; point < plain.size(); point++) {
      BranchDecision decision = propagation.decisionAt(point);
      if (decision != null && plain.roleOf(point) == Flow.Role.STATEMENT && flow.isReached(point)) {
        decided.add(decision.statement());
      }
    }
    return decided;
  }

  /** Every text that an operand can be when the statement runs, or null when that is not known. */
  public @Nullable Set<String> texts(Statement statement, Expression operand) {
    ImmutableBitSet state =
        plain.doubt() == null ? propagation.stateAt(plain.pointOf(statement)) : null;
    List<ConstantValue> values = state == null ? null : conditionsIn(state).valuesOf(operand);
    return values == null
            || !values.stream().allMatch(value -> value.kind() == ConstantValue.Kind.TEXT)
        ? null
        : values.stream()
            .map(value -> value.text().strip())
            .collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * Why a test is decided.
   *
   * @param point that of a decided statement, or of a loop's later test
   * @param branch the one branch to explain, or null for the whole statement
   */
  public Evidence evidence(int point, @Nullable Branch branch) {
    BranchDecision decision = Objects.requireNonNull(propagation.decisionAt(point));
    ImmutableBitSet state = Objects.requireNonNull(propagation.stateAt(point));
    return new EvidenceBuilder(scope, flow, cells, assumptions, state)
        .explain(decision, branch, conditionsIn(state));
  }

  private Outcome outcomeAt(Statement statement, int place) {
    BranchDecision decision = decisionOf(statement);
    return decision == null ? Outcome.SOMETIMES : decision.outcomes().get(place);
  }

  private @Nullable BranchDecision decisionOf(Statement statement) {
    return propagation.decisionAt(plain.pointOf(statement));
  }
}
