package org.coboldeadcode.flow;

import java.util.List;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Gap;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureDivision;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.CompilerFeatures;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * Finds reasons why a program's control flow cannot be known for certain, such as a missing
 * copybook among its statements or an EXEC block of an unknown language. Its findings then need
 * review.
 */
final class FlowDoubtFinder {
  private final CompilationUnit unit;
  private @Nullable String doubt;

  private FlowDoubtFinder(CompilationUnit unit) {
    this.unit = unit;
  }

  /** The first doubt as a clause, or null when there is none. */
  static @Nullable String about(CompilationUnit unit, Program program) {
    return about(unit, program, true);
  }

  /**
   * Whether builds differ only by debugging lines and precompilers, and nothing else is in doubt.
   */
  static boolean onlyDebuggingLines(CompilationUnit unit, Program program) {
    return about(unit, program, false) == null
        && unit.tokens(program.span()).stream().noneMatch(Token::isInUndecidedArm);
  }

  private static @Nullable String about(CompilationUnit unit, Program program, boolean withBuilds) {
    for (Gap gap : program.gaps()) {
      if (gap.inProcedures()) {
        return gap.cause();
      }
    }
    if (!unit.text().doubts().isEmpty()) {
      return unit.text().doubts().get(0);
    }
    String ofOptions = new CompilerFeatures(unit.text()).doubt();
    if (ofOptions != null) {
      return ofOptions;
    }
    Token misfit = MisfitPhrases.firstIn(unit, program);
    if (misfit != null) {
      return "compilers differ on which statement the phrase on line "
          + misfit.line()
          + " belongs to";
    }
    FlowDoubtFinder doubts = new FlowDoubtFinder(unit);
    boolean conditional = false;
    List<Token> tokens = unit.text().tokens();
    for (int i = program.span().first().index(), last = program.span().last().index();
        i <= last;
        i++) {
      Token token = tokens.get(i);
      conditional |= token.isConditional();
      if (token.kind() == Token.Kind.EXEC) {
        doubts.block(token);
      }
    }
    if (conditional && withBuilds) {
      doubts.builds(program.procedures());
    }
    return doubts.doubt;
  }

  private void block(Token block) {
    List<Token> parts = block.parts();
    String language = ExecLanguages.of(block);
    String unknown = ExecLanguages.doubtIn(List.of(block));
    if (unknown != null) {
      note(unknown);
    } else if (language.equals("ORACLE")
        && parts.size() > 1
        && parts.get(1).text().startsWith("IF")) {
      note("EXEC ORACLE " + parts.get(1) + " may switch text off");
    } else if (parts.stream()
        .anyMatch(
            part ->
                part.kind() == Token.Kind.MISSING_COPY
                    || (part.variant() != block.variant() && language.equals("CICS")))) {
      split(block);
    }
  }

  /**
   * Checks the text that only some builds compile. The flow graph allows for a whole statement that
   * may be absent, but not for part of one, such as an ELSE on a debugging line.
   */
  private void builds(ProcedureDivision division) {
    sentences(division.opening());
    for (Procedure procedure : division.all()) {
      if (procedure.name().isConditional()) {
        requireOneVariant(procedure.span());
      }
      sentences(procedure.sentences());
    }
    division.forEachStatement(this::statement);
  }

  private void sentences(List<Sentence> sentences) {
    for (Sentence sentence : sentences) {
      Token period = sentence.period();
      if (period != null && period.isConditional()) {
        Sentence.forEachStatement(
            List.of(sentence),
            statement -> {
              boolean endsAtPeriod =
                  statement.verb().equals("NEXT")
                      || (!statement.branches().isEmpty() && statement.terminator() == null);
              if (endsAtPeriod && statement.span().first().variant() != period.variant()) {
                split(period);
              }
            });
      }
    }
  }

  private void statement(Statement statement) {
    boolean steers =
        !statement.procedureNames().isEmpty()
            || statement instanceof Statement.Control
            || statement instanceof Statement.GoTo;
    if (steers || statement.span().first().isConditional()) {
      requireOneVariant(statement.span());
    }
    for (Branch branch : statement.branches()) {
      if (branch.head().first().isConditional() || branch.kind() == Branch.Kind.BODY) {
        requireOneVariant(branch.head().first().isConditional() ? branch.span() : branch.head());
      }
    }
    Token terminator = statement.terminator();
    if (terminator != null && terminator.variant() != statement.span().first().variant()) {
      split(terminator);
    }
  }

  private void requireOneVariant(Span span) {
    for (Token token : unit.tokens(span)) {
      if (token.variant() != span.first().variant() && token.kind() != Token.Kind.PERIOD) {
        split(token);
        return;
      }
    }
  }

  private void split(Token where) {
    String cause = where.precompilerDifference();
    note(
        "builds differ in the middle of a statement or paragraph, on line "
            + where.line()
            + (cause == null ? "" : ": " + cause));
  }

  private void note(String clause) {
    doubt = doubt == null ? clause : doubt;
  }
}
