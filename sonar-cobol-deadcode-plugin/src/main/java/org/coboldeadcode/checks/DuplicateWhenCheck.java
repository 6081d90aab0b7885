package org.coboldeadcode.checks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.flow.Outcomes;
import org.coboldeadcode.values.Shadows;

/** Reports a WHEN that an earlier one shadows, and neighbouring WHENs with equal bodies. */
final class DuplicateWhenCheck extends LiveCodeCheck {
  DuplicateWhenCheck() {
    super(Family.REDUNDANT, false);
  }

  @Override
  void check(LiveCodeFacts code, CheckContext context) {
    for (Statement statement : context.facts().scope().statements()) {
      if (statement instanceof Statement.Evaluate evaluate
          && context.flow().isLive(evaluate)
          && code.isInEveryBuild(evaluate.span())
          && evaluate.branches().stream().noneMatch(Outcomes::mayRunOn)
          && !reportShadowed(evaluate, context)) {
        reportEqualBodies(evaluate.branches(), context);
      }
    }
  }

  /**
   * Reports each WHEN that an earlier one always matches first, and returns whether there is one.
   * Bodies are compared only after those WHENs have been removed.
   */
  private static boolean reportShadowed(Statement.Evaluate evaluate, CheckContext context) {
    LiveCodeFacts code = context.facts().liveCode();
    Shadows shadows = new Shadows(evaluate, context.facts().unit(), context.facts().scope());
    boolean found = false;
    for (Branch branch : evaluate.branches()) {
      Map<Branch.When, Branch.When> firsts = new LinkedHashMap<>();
      branch.whens().forEach(when -> firsts.computeIfAbsent(when, shadows::over));
      // A branch that values rule out is a finding of DeadBranch.
      boolean dead = !context.flow().isLive(branch);
      found |= dead || !firsts.isEmpty();
      if (!dead && firsts.size() == branch.whens().size()) {
        context.report(shadowed(branch, List.copyOf(firsts.values()), code));
      } else if (!dead) {
        firsts.forEach((when, first) -> context.report(shadowed(when, List.of(first), code)));
      }
    }
    return found;
  }

  private static Issue shadowed(Node node, List<Branch.When> firsts, LiveCodeFacts code) {
    Issue issue =
        Issue.on(
                node.span(),
                code.placeOf(node.span()),
                "Remove this WHEN, which an earlier one shadows.")
            .hint(
                "The first WHEN that matches is taken, so this one never is. Delete it, or correct its test.")
            .causes(
                firsts.stream()
                    .map(first -> new Cause(first.span(), "This WHEN is taken first."))
                    .toList());
    boolean portable =
        !(node instanceof Branch branch)
            || branch.statements().stream().allMatch(LiveCodeFacts::isPortable);
    return portable && code.isPlainText(node.span()) ? issue.fix(Fix.remove(node)) : issue;
  }

  private static void reportEqualBodies(List<Branch> branches, CheckContext context) {
    LiveCodeFacts code = context.facts().liveCode();
    int start = 0;
    for (int end = 1; end <= branches.size(); end++) {
      if (end == branches.size() || !canStack(branches.get(start), branches.get(end), code)) {
        if (end - start > 1) {
          context.report(equalBodies(branches.subList(start, end), code));
        }
        start = end;
      }
    }
  }

  /** Compilers differ on whether a WHEN stacked on WHEN OTHER shares its statements. */
  private static boolean canStack(Branch first, Branch next, LiveCodeFacts code) {
    return !next.isOther()
        && !first.statements().isEmpty()
        && first.statements().size() == next.statements().size()
        && code.wordsOf(bodyOf(first)).equals(code.wordsOf(bodyOf(next)))
        && first.statements().stream().allMatch(LiveCodeFacts::isPortable);
  }

  private static Issue equalBodies(List<Branch> run, LiveCodeFacts code) {
    List<Branch> upper = run.subList(0, run.size() - 1);
    Branch last = run.get(run.size() - 1);
    Span span = run.get(0).span().through(last.span());
    Issue issue =
        Issue.on(
                span,
                code.placeOf(span),
                "Stack these " + run.size() + " WHENs, which have the same statements.")
            .hint(
                "WHENs that follow one another share the statements of the last. Keep only those, or correct the ones that were meant to differ.")
            .causes(
                upper.stream()
                    .map(
                        branch -> new Cause(bodyOf(branch), "These statements are repeated below."))
                    .toList());
    return code.isPlainText(span)
        ? issue.fix(
            new Fix.All(
                upper.stream().<Fix>map(branch -> new Fix.Replace(bodyOf(branch), "")).toList()))
        : issue;
  }

  private static Span bodyOf(Branch branch) {
    return branch.statements().get(0).span().through(branch.span());
  }
}
