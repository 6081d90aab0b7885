package org.coboldeadcode.checks;

import java.util.List;
import java.util.Map;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Symbols;
import org.coboldeadcode.symbols.Unused;
import org.coboldeadcode.symbols.UnusedData;
import org.coboldeadcode.values.Assumptions;
import org.coboldeadcode.values.Liveness;
import org.coboldeadcode.values.Values;
import org.jspecify.annotations.Nullable;

/** What is known about one program. Each fact is computed once, when it is first asked for. */
public final class ProgramFacts {
  private final Scope scope;
  private final CheckSettings settings;
  private @Nullable Flow plainFlow;
  private @Nullable Assumptions assumptions;
  private @Nullable Values values;
  private @Nullable Liveness liveness;
  private @Nullable UnreachableCode unreachable;
  private @Nullable LiveCode liveCode;
  private @Nullable List<Unused> unused;

  private ProgramFacts(Scope scope, CheckSettings settings) {
    this.scope = scope;
    this.settings = settings;
  }

  /** The facts of every program in a file, in the order of {@link CompilationUnit#allPrograms}. */
  public static List<ProgramFacts> of(CompilationUnit unit, CheckSettings settings) {
    return Symbols.of(unit).scopes().stream()
        .map(scope -> new ProgramFacts(scope, settings))
        .toList();
  }

  /** The facts of the same program when no switch is assumed to be retired. */
  public ProgramFacts withoutAssumptions() {
    ProgramFacts facts = new ProgramFacts(scope, settings);
    facts.plainFlow = plainFlow();
    facts.assumptions = Assumptions.of(scope, Map.of());
    return facts;
  }

  public CompilationUnit unit() {
    return symbols().unit();
  }

  public Program program() {
    return scope.program();
  }

  public CheckSettings settings() {
    return settings;
  }

  public Symbols symbols() {
    return scope.symbols();
  }

  public Scope scope() {
    return scope;
  }

  /** Where control can go; without the code that values rule out, if the settings follow them. */
  public Flow flow() {
    return settings.followValues() ? values().flow() : plainFlow();
  }

  /** Where control can go if every test can go every way. */
  public Flow plainFlow() {
    if (plainFlow == null) {
      plainFlow = Flow.of(unit(), program(), settings.noReturn());
    }
    return plainFlow;
  }

  public Assumptions assumptions() {
    if (assumptions == null) {
      assumptions = Assumptions.of(scope, settings.assumptions());
    }
    return assumptions;
  }

  public Values values() {
    if (values == null) {
      values = new Values(scope, plainFlow(), assumptions());
    }
    return values;
  }

  public Liveness liveness() {
    if (liveness == null) {
      liveness = new Liveness(scope, flow());
    }
    return liveness;
  }

  /** Why an issue of any rule needs review, given the file's options and functions; or null. */
  public @Nullable String doubtAbout(Issue issue) {
    String ofOptions = symbols().features().doubt();
    return ofOptions != null ? ofOptions : VisibleLines.doubtAbout(issue, this);
  }

  LiveCode liveCode() {
    if (liveCode == null) {
      liveCode = new LiveCode(scope, flow());
    }
    return liveCode;
  }

  UnreachableCode unreachable() {
    if (unreachable == null) {
      unreachable =
          new UnreachableCode(
              flow(),
              settings.followValues() ? new DecidedEntries(values(), plainFlow()) : null,
              flow().doubtsOnlyDebuggingLines()
                  ? new PlainBuild(unit(), settings.noReturn())
                  : null);
    }
    return unreachable;
  }

  List<Unused> unused() {
    if (unused == null) {
      unused = UnusedData.of(scope, this::stays);
    }
    return unused;
  }

  /** Dead code in a copybook may be live in another program, and then stays with all it names. */
  boolean stays(Statement statement) {
    Flow flow = flow();
    Token verb = statement.span().first();
    return !statement.isExecutable()
        || flow.isLive(statement)
        || flow.doubt() != null
        || flow.mustStay(statement)
        || verb.inclusion() != null
        || verb.isConditional();
  }
}
