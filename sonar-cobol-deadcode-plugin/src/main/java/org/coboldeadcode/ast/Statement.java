package org.coboldeadcode.ast;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * A statement. Its span runs from its verb to its scope terminator or the last token of its last
 * branch, and never includes the period.
 */
public sealed interface Statement extends Node {
  /** Its first word. */
  default String verb() {
    return span().first().text();
  }

  /** What it reads and writes itself; the statements in its branches have their own. */
  default List<Operand> operands() {
    return List.of();
  }

  default List<Branch> branches() {
    return List.of();
  }

  /** Its END-IF, END-READ or the like, or null. */
  default @Nullable Token terminator() {
    return null;
  }

  /** How often a PERFORM runs its body. Any other statement has {@link Loop#ONCE}. */
  default Loop loop() {
    return Loop.ONCE;
  }

  /** The paragraphs and sections that it names. */
  default List<ProcedureName> procedureNames() {
    return List.of();
  }

  /**
   * Whether control runs it. WHENEVER, DECLARE CURSOR, USE and NOTE act by their position in the
   * text, or not at all.
   */
  default boolean isExecutable() {
    return true;
  }

  /** Every name in its operands, subscripts included. */
  default List<Reference> references() {
    List<Reference> references = new ArrayList<>();
    for (Operand operand : operands()) {
      operand.expression().forEachReference(references::add);
    }
    return references;
  }

  /** Visits it and every statement inside it, in source order. */
  default void forEachStatement(Consumer<Statement> action) {
    action.accept(this);
    List<Branch> branches = branches();
    for (int i = 0, size = branches.size(); i < size; i++) {
      forEachStatement(branches.get(i).statements(), action);
    }
  }

  /**
   * Visits these statements and every statement inside them. Every stage of a scan calls this, so
   * it avoids allocating an iterator.
   */
  static void forEachStatement(List<Statement> statements, Consumer<Statement> action) {
    for (int i = 0, size = statements.size(); i < size; i++) {
      statements.get(i).forEachStatement(action);
    }
  }

  /**
   * A statement that works on data and goes on: MOVE, ADD, READ, DISPLAY, SET, SORT and so on. The
   * operands are in source order. A file that it names is an operand, and so is the record of
   * WRITE. {@code SET a TO TRUE} has a keyword literal as its last operand.
   *
   * <p>{@link MoveStatement}, {@link SetStatement}, {@link InitializeStatement}, {@link
   * ArithmeticStatement} and {@link FileStatement} tell which operand plays which part.
   *
   * @param performed the input, output or processing procedures of SORT, MERGE and XML PARSE
   */
  record Action(
      List<Operand> operands,
      boolean corresponding,
      List<ProcedureRange> performed,
      List<Branch> branches,
      @Nullable Token terminator,
      Span span)
      implements Statement {
    @Override
    public List<ProcedureName> procedureNames() {
      return performed.isEmpty()
          ? List.of()
          : performed.stream().flatMap(range -> range.names().stream()).toList();
    }
  }

  /** A CALL. The operands are the target, the arguments and the RETURNING item. */
  record Call(
      Expression target,
      List<Operand> operands,
      List<Branch> branches,
      @Nullable Token terminator,
      Span span)
      implements Statement {
    /** The program's name in upper case when a literal gives it, else null. */
    public @Nullable String literalTarget() {
      return target instanceof Expression.Literal literal
          ? literal.value().strip().toUpperCase(Locale.ROOT)
          : null;
    }
  }

  /** An IF. Its branches are THEN and perhaps ELSE. */
  record If(Expression condition, List<Branch> branches, @Nullable Token terminator, Span span)
      implements Statement {
    @Override
    public List<Operand> operands() {
      return List.of(new Operand(condition, Access.READ));
    }
  }

  /** An EVALUATE. The operands are its subjects, then the objects of its WHENs. */
  record Evaluate(
      List<Expression> subjects,
      List<Operand> operands,
      List<Branch> branches,
      @Nullable Token terminator,
      Span span)
      implements Statement {}

  /** A SEARCH. The operands are the table, the VARYING item and the conditions of its WHENs. */
  record Search(
      List<Operand> operands, List<Branch> branches, @Nullable Token terminator, Span span)
      implements Statement {}

  /** A PERFORM of procedures. */
  record Perform(ProcedureRange range, Loop loop, Span span) implements Statement {
    @Override
    public List<Operand> operands() {
      return loop.operands();
    }

    @Override
    public List<ProcedureName> procedureNames() {
      return range.names();
    }
  }

  /** An inline PERFORM. Its one branch is its body. */
  record InlinePerform(Loop loop, List<Branch> branches, @Nullable Token terminator, Span span)
      implements Statement {
    @Override
    public List<Operand> operands() {
      return loop.operands();
    }
  }

  /** A GO TO. It has no target if an ALTER is to give it one. */
  record GoTo(List<ProcedureName> targets, @Nullable Expression dependingOn, Span span)
      implements Statement {
    @Override
    public List<Operand> operands() {
      return dependingOn == null ? List.of() : List.of(new Operand(dependingOn, Access.READ));
    }

    @Override
    public List<ProcedureName> procedureNames() {
      return targets;
    }
  }

  /** An ALTER. The names come in pairs: the altered paragraph, then its new target. */
  record Alter(List<ProcedureName> procedureNames, Span span) implements Statement {
    /** One {@code altered TO PROCEED TO target}. */
    public record Pair(ProcedureName altered, ProcedureName target) {}

    public List<Pair> pairs() {
      List<Pair> pairs = new ArrayList<>(procedureNames.size() / 2);
      for (Iterator<ProcedureName> names = procedureNames.iterator(); names.hasNext(); ) {
        pairs.add(new Pair(names.next(), names.next()));
      }
      return pairs;
    }

    /** Whether this one of its names stands for a paragraph whose GO TO it changes. */
    public boolean alters(ProcedureName name) {
      return pairs().stream().anyMatch(pair -> pair.altered().equals(name));
    }
  }

  /** A statement that only steers control. The operands are a RETURNING value, if any. */
  record Control(Kind kind, List<Operand> operands, Span span) implements Statement {
    /** Which statement it is. */
    public enum Kind {
      CONTINUE,
      EXIT,
      NEXT_SENTENCE,
      EXIT_PERFORM,
      EXIT_PERFORM_CYCLE,
      EXIT_PARAGRAPH,
      EXIT_SECTION,
      EXIT_PROGRAM,
      /** GOBACK, EXIT FUNCTION or EXIT METHOD. */
      GOBACK,
      STOP_RUN
    }
  }

  /** An ENTRY. The operands are its USING items. */
  record EntryPoint(String name, List<Operand> operands, Span span) implements Statement {}

  /**
   * A USE.
   *
   * @param afterError whether only this program's own I/O statements run the section
   * @param operands the files, and whatever else it names
   * @param procedureNames for debugging, the same names again: each may be a procedure or data
   */
  record Use(
      boolean afterError,
      boolean forDebugging,
      List<Operand> operands,
      List<ProcedureName> procedureNames,
      Span span)
      implements Statement {
    /** A USE that is taken to be for debugging if it names procedures. */
    public Use(
        boolean afterError, List<Operand> operands, List<ProcedureName> procedureNames, Span span) {
      this(afterError, !procedureNames.isEmpty(), operands, procedureNames, span);
    }

    @Override
    public boolean isExecutable() {
      return false;
    }
  }

  /** An OS/VS NOTE. */
  record Note(Span span) implements Statement {
    @Override
    public boolean isExecutable() {
      return false;
    }
  }

  /** A missing copybook, or a sentence that was not understood. */
  record Unknown(Span span) implements Statement {}

  /** An EXEC block. */
  sealed interface Exec extends Statement {}

  /**
   * An EXEC CICS block.
   *
   * @param options every keyword in order, the command's own words first
   */
  record Cics(
      List<ExecOption> options,
      List<Operand> operands,
      List<ProcedureName> procedureNames,
      Span span)
      implements Exec {
    /** Its first word, such as READ or HANDLE. */
    public String command() {
      return options.isEmpty() ? "" : options.get(0).keyword();
    }

    public @Nullable ExecOption option(String keyword) {
      for (ExecOption option : options) {
        if (option.keyword().equals(keyword)) {
          return option;
        }
      }
      return null;
    }

    public boolean has(String keyword) {
      return option(keyword) != null;
    }
  }

  /**
   * An EXEC SQL or SQLIMS block. The operands are its host variables.
   *
   * @param language SQL or SQLIMS
   * @param command its first word
   * @param cursor the cursor that it declares, opens, fetches, closes or is positioned on, or null
   */
  record Sql(
      String language,
      String command,
      @Nullable Token cursor,
      @Nullable Whenever whenever,
      boolean isExecutable,
      List<Operand> operands,
      Span span)
      implements Exec {
    @Override
    public List<ProcedureName> procedureNames() {
      return whenever != null && whenever.label() != null ? List.of(whenever.label()) : List.of();
    }
  }

  /**
   * An EXEC DLI block, or one of a language that is not known.
   *
   * @param operands every word in it that could be a data name
   */
  record OtherExec(String language, boolean isExecutable, List<Operand> operands, Span span)
      implements Exec {}
}
