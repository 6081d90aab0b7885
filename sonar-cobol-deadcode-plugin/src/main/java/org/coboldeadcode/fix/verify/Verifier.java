package org.coboldeadcode.fix.verify;

import java.util.Optional;
import java.util.function.Predicate;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.verify.Equivalence;

/** Hands an analysed file and its edited form to the verifier, with the analysis' certificates. */
public final class Verifier {
  private Verifier() {}

  /**
   * A clause that says how the edited file would behave differently, or nothing when it cannot.
   *
   * @param cut which tokens of the original stand in text that the edit took out or replaced
   */
  public static Optional<String> difference(
      UnitAnalysis before, UnitAnalysis after, Predicate<Token> cut) {
    return Equivalence.difference(
        before.unit(),
        before.programs().stream().map(Verifier::subjectOf).toList(),
        after.unit(),
        after.programs().stream().map(ProgramFacts::scope).toList(),
        cut);
  }

  /** As {@link #difference}, for an edit that only takes out lines which no build compiles. */
  public static Optional<String> differenceInCode(CompilationUnit before, CompilationUnit after) {
    return Equivalence.differenceInCode(before, after);
  }

  private static Equivalence.Subject subjectOf(ProgramFacts facts) {
    return new Equivalence.Subject(
        facts.scope(),
        facts.values().certificate(),
        facts.settings().noReturn(),
        facts.settings().assumptions());
  }
}
