package org.coboldeadcode.verify;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.ExecOption;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;

/** The words that say what a point does, apart from where control goes next. */
final class StepWords {
  private StepWords() {}

  /** {@code omitted} are options of an EXEC block that do not count. */
  static List<Token> of(Point point, List<ExecOption> omitted, CompilationUnit unit) {
    Statement statement = point.statement;
    if (statement == null) {
      return List.of();
    }
    if (point.node instanceof Branch.When when) {
      List<Token> words = new ArrayList<>(before(statement.branches().get(0), statement, unit));
      words.addAll(unit.tokens(when.span()));
      return words;
    }
    if (statement instanceof Statement.Cics) {
      return without(omitted, statement.span().first().parts());
    }
    if (statement instanceof Statement.GoTo goTo) {
      Expression selector = goTo.dependingOn();
      return selector == null ? List.of(goTo.span().first()) : unit.tokens(selector.span());
    }
    if (statement instanceof Statement.Perform perform) {
      List<ProcedureName> names = perform.procedureNames();
      List<Token> words = new ArrayList<>(unit.tokens(perform.span()));
      int last = names.get(names.size() - 1).span().last().index();
      words.subList(1, last + 1 - perform.span().first().index()).clear();
      return words;
    }
    return statement.branches().isEmpty()
        ? withoutTerminator(statement, unit)
        : heads(statement, unit);
  }

  static boolean areSame(List<Token> these, List<Token> those) {
    if (these.size() != those.size()) {
      return false;
    }
    for (int i = 0; i < these.size(); i++) {
      Token one = these.get(i);
      Token other = those.get(i);
      if (!one.is(other.text())
          || one.variant() != other.variant()
          || !areSame(one.parts(), other.parts())) {
        return false;
      }
    }
    return true;
  }

  private static List<Token> without(List<ExecOption> omitted, List<Token> parts) {
    List<Token> words = new ArrayList<>(parts);
    for (ExecOption option : omitted) {
      Span span = option.span();
      words.subList(words.indexOf(span.first()), words.indexOf(span.last()) + 1).clear();
    }
    return words;
  }

  private static List<Token> withoutTerminator(Statement statement, CompilationUnit unit) {
    List<Token> words = unit.tokens(statement.span());
    return statement.terminator() == null ? words : words.subList(0, words.size() - 1);
  }

  /** An ELSE is no word of its IF, which goes two ways with it or without. */
  private static List<Token> heads(Statement statement, CompilationUnit unit) {
    List<Token> words = new ArrayList<>(before(statement.branches().get(0), statement, unit));
    for (Branch branch : statement.branches()) {
      if (branch.kind() != Branch.Kind.ELSE) {
        words.addAll(unit.tokens(branch.head()));
      }
    }
    return words;
  }

  private static List<Token> before(Branch branch, Statement statement, CompilationUnit unit) {
    return unit.text()
        .tokens()
        .subList(statement.span().first().index(), branch.head().first().index());
  }
}
