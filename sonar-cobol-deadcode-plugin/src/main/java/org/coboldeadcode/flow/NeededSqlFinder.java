package org.coboldeadcode.flow;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;

/**
 * Finds the SQL blocks that must stay even if control never reaches them, because the precompiler
 * reads them by position: a WHENEVER that live SQL obeys, and declarations.
 */
final class NeededSqlFinder {
  private final Flow flow;
  private final Set<Token> needed = new HashSet<>();

  private NeededSqlFinder(Flow flow) {
    this.flow = flow;
  }

  /** The EXEC token of each block that must stay. */
  static Set<Token> neededBy(Flow flow, WheneversInForce whenevers) {
    NeededSqlFinder declarations = new NeededSqlFinder(flow);
    declarations.find(whenevers);
    declarations.releaseBalancedParagraphs(whenevers.statements());
    return declarations.needed;
  }

  private void find(WheneversInForce whenevers) {
    Predicate<Statement.Sql> runs = sql -> sql.isExecutable() && (!isOwn(sql) || flow.isLive(sql));
    for (Statement.Sql sql : whenevers.statements()) {
      if (runs.test(sql)) {
        whenevers.at(sql).forEach(setting -> needed.add(setting.span().first()));
      } else if (!sql.isExecutable() && sql.whenever() == null && sql.cursor() == null) {
        needed.add(sql.span().first());
      }
    }
    for (Statement.Sql sql : SqlDeclaredNames.declarationsFor(whenevers.statements(), runs)) {
      needed.add(sql.span().first());
      // The precompiler generates WHENEVER tests even for a dead ALLOCATE that stays, so those
      // WHENEVERs stay too.
      whenevers.at(sql).forEach(setting -> needed.add(setting.span().first()));
    }
  }

  /**
   * Lets the WHENEVERs of a dead paragraph go if they cancel out. When CONTINUE was in force above
   * the paragraph and is again at its end, the SQL below it is not affected.
   *
   * <pre>
   * EXEC SQL WHENEVER SQLERROR GO TO FAILED END-EXEC ...
   * EXEC SQL WHENEVER SQLERROR CONTINUE END-EXEC.
   * </pre>
   */
  private void releaseBalancedParagraphs(List<Statement.Sql> statements) {
    WheneverSettings settings = new WheneverSettings();
    int start = 0;
    while (start < statements.size()) {
      Statement.Sql first = statements.get(start);
      Procedure paragraph = isOwn(first) ? flow.procedures().at(first.span().first()) : null;
      int end = start + 1;
      while (paragraph instanceof Procedure.Paragraph
          && end < statements.size()
          && paragraph.span().contains(statements.get(end).span())) {
        end++;
      }
      List<Statement.Sql> blocks = statements.subList(start, end);
      if (paragraph instanceof Procedure.Paragraph && isBalanced(paragraph, blocks, settings)) {
        blocks.forEach(block -> needed.remove(block.span().first()));
      } else {
        blocks.forEach(block -> follow(block, settings));
      }
      start = end;
    }
  }

  private boolean isBalanced(
      Procedure paragraph, List<Statement.Sql> blocks, WheneverSettings settings) {
    List<Statement.Sql> kept =
        blocks.stream().filter(block -> needed.contains(block.span().first())).toList();
    return !kept.isEmpty()
        && kept.stream()
            .allMatch(block -> WheneverSettings.isContinue(block) && settings.continuesOn(block))
        && paragraph.span().isStoredInOnePiece()
        && flow.isWhollyDead(paragraph);
  }

  /**
   * Moves past a block. A WHENEVER CONTINUE that is not live may itself be deleted, so it cannot be
   * relied on to cancel an earlier GO TO.
   */
  private void follow(Statement.Sql block, WheneverSettings settings) {
    if (!WheneverSettings.isContinue(block) || (isOwn(block) && flow.isLive(block))) {
      settings.pass(block);
    }
  }

  private boolean isOwn(Statement statement) {
    Program program = flow.program();
    return program.span().contains(statement.span())
        && program.contained().stream().noneMatch(inner -> inner.span().contains(statement.span()));
  }
}
