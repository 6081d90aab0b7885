package org.coboldeadcode.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.syntax.UnitParser;

/**
 * Checks that a procedure is also dead in the builds that leave out debugging lines, or text that a
 * precompiler drops. Where such text is part of a statement, each build has a different tree, so
 * each is parsed and analysed on its own.
 */
final class OtherBuilds {
  /**
   * With more kinds of conditional text than this, no other build is tried, and no procedure counts
   * as dead in all builds.
   */
  private static final int MAX_VARIANTS = 4;

  private final CompilationUnit unit;
  private final Set<String> noReturn;
  private final Set<Location> liveHeaders = new HashSet<>();
  private boolean known;

  OtherBuilds(CompilationUnit unit, Set<String> noReturn) {
    this.unit = unit;
    this.noReturn = noReturn;
    List<Token> conditional =
        unit.text().tokens().stream().filter(OtherBuilds::mayBeLeftOut).toList();
    List<Integer> variants = conditional.stream().map(Token::variant).distinct().toList();
    known = variants.size() <= MAX_VARIANTS;
    for (int choice = 1; known && choice < 1 << variants.size(); choice++) {
      int chosen = choice;
      Predicate<Token> leftOut =
          token -> mayBeLeftOut(token) && (chosen >> variants.indexOf(token.variant()) & 1) != 0;
      // A combination that does not parse cannot be a real build, and is ignored. The exception is
      // the build without debugging lines, which must parse.
      known =
          addLiveHeaders(leftOut)
              || conditional.stream()
                  .anyMatch(token -> leftOut.test(token) != token.isOnDebuggingLine());
    }
  }

  private static boolean mayBeLeftOut(Token token) {
    return token.isConditional() && !token.isInUndecidedArm();
  }

  /** Returns whether the build could be read. */
  private boolean addLiveHeaders(Predicate<Token> leftOut) {
    CompilationUnit build = UnitParser.parse(unit.text().without(leftOut));
    if (build.hasErrors()) {
      return false;
    }
    Set<Location> dead = new HashSet<>();
    for (Program program : build.allPrograms()) {
      Flow flow = Flow.of(build, program, noReturn);
      boolean certain = flow.doubt() == null || flow.doubtsOnlyDebuggingLines();
      for (Procedure procedure : flow.procedures().all()) {
        (certain && flow.isWhollyDead(procedure) ? dead : liveHeaders)
            .add(procedure.name().location());
      }
    }
    // A header that this build does not read as one is not known to be dead in it.
    unit.allPrograms().stream()
        .flatMap(program -> program.procedures().all().stream())
        .map(procedure -> procedure.name().location())
        .filter(header -> !dead.contains(header))
        .forEach(liveHeaders::add);
    return true;
  }

  /** Whether the procedure has the same text in all builds, and is dead in the others too. */
  boolean agreesOn(Procedure dead) {
    Token before = unit.text().tokens().get(dead.name().index() - 1);
    return known
        && !liveHeaders.contains(dead.name().location())
        && !before.isOnDebuggingLine()
        && !before.isInUndecidedArm()
        && unit.tokens(dead.span()).stream().noneMatch(Token::isConditional);
  }
}
