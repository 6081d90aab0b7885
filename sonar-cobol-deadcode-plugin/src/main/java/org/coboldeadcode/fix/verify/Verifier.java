package org.coboldeadcode.fix.verify;

import java.util.Optional;
import java.util.function.Predicate;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.model.ProgramModel;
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
        before.models().stream().map(Verifier::subjectOf).toList(),
        after.unit(),
        after.models().stream().map(ProgramModel::scope).toList(),
        cut);
  }

  /** As {@link #difference}, for an edit that only takes out lines which no build compiles. */
  public static Optional<String> differenceInCode(CompilationUnit before, CompilationUnit after) {
    return Equivalence.differenceInCode(before, after);
  }

  private static Equivalence.Subject subjectOf(ProgramModel model) {
    return new Equivalence.Subject(
        model.scope(),
        model.values().certificate(),
        model.settings().noReturn(),
        model.settings().assumptions());
  }
}
