package org.coboldeadcode.checks;

import java.util.List;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Symbols;
import org.jspecify.annotations.Nullable;

/** What is known about one program. Each fact is computed once, when it is first asked for. */
public final class ProgramFacts {
  private final CompilationUnit unit;
  private final Program program;
  private final CheckSettings settings;
  private final Symbols symbols;
  private @Nullable Flow flow;
  private @Nullable UnreachableCode unreachable;

  private ProgramFacts(
      CompilationUnit unit, Program program, CheckSettings settings, Symbols symbols) {
    this.symbols = symbols;
    this.unit = unit;
    this.program = program;
    this.settings = settings;
  }

  /** The facts of every program in a file, in the order of {@link CompilationUnit#allPrograms}. */
  public static List<ProgramFacts> of(CompilationUnit unit, CheckSettings settings) {
    Symbols symbols = Symbols.of(unit);
    return unit.allPrograms().stream()
        .map(program -> new ProgramFacts(unit, program, settings, symbols))
        .toList();
  }

  public CompilationUnit unit() {
    return unit;
  }

  public Program program() {
    return program;
  }

  public CheckSettings settings() {
    return settings;
  }

  public Scope scope() {
    return symbols.scope(program);
  }

  public Flow flow() {
    if (flow == null) {
      flow = Flow.of(unit, program, settings.noReturn());
    }
    return flow;
  }

  UnreachableCode unreachable() {
    if (unreachable == null) {
      unreachable = new UnreachableCode(flow());
    }
    return unreachable;
  }
}
