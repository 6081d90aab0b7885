package org.coboldeadcode.checks;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.syntax.UnitParser;

/**
 * A program as it is compiled without its debugging lines. Where those cut statements in two, the
 * flow of the whole text covers only the debugging build, and this one is asked as well.
 */
final class PlainBuild {
  private final CompilationUnit unit;
  private final Set<Location> deadHeaders = new HashSet<>();

  PlainBuild(CompilationUnit unit, Set<String> noReturn) {
    this.unit = unit;
    CompilationUnit plain = UnitParser.parse(unit.text().withoutDebuggingLines());
    Set<Location> live = new HashSet<>();
    for (Program program : plain.hasErrors() ? List.<Program>of() : plain.allPrograms()) {
      Flow flow = Flow.of(plain, program, noReturn);
      for (Procedure procedure : flow.procedures().all()) {
        boolean dead = flow.doubt() == null && flow.isWhollyDead(procedure);
        (dead ? deadHeaders : live).add(procedure.name().location());
      }
    }
    // A copybook that is included twice has one place for both expansions.
    deadHeaders.removeAll(live);
  }

  /** Whether the procedure has the same text in both builds, and is dead in this one too. */
  boolean agreesOn(Procedure dead) {
    return deadHeaders.contains(dead.name().location())
        && !unit.text().tokens().get(dead.name().index() - 1).isConditional()
        && unit.tokens(dead.span()).stream().noneMatch(Token::isConditional);
  }
}
