package org.coboldeadcode.fix.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.checks.Fix;
import org.coboldeadcode.flow.Outcomes;
import org.coboldeadcode.flow.SqlDeclaredNames;
import org.coboldeadcode.flow.WheneverSettings;
import org.coboldeadcode.model.ProgramModel;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Symbol;
import org.coboldeadcode.symbols.Use;
import org.jspecify.annotations.Nullable;

/** Keeps what the remaining code, live or not, needs in order to compile and mean the same. */
final class NeedsOfRemainingCode {
  private final RequestedEdits requested;
  private final TokenEdits edits;
  private final KeptTokens kept;
  private final List<Statement.Sql> sql = new ArrayList<>();

  NeedsOfRemainingCode(RequestedEdits requested, TokenEdits edits, KeptTokens kept) {
    this.requested = requested;
    this.edits = edits;
    this.kept = kept;
  }

  void keepNeeded(List<ProgramModel> programs) {
    for (ProgramModel model : programs) {
      for (Entry entry : model.program().entries()) {
        if (entry instanceof Entry.Embedded embedded) {
          keepForEntry(embedded.block(), model);
        }
      }
      for (Statement statement : model.scope().statements()) {
        keepFor(statement, model);
      }
      if (!edits.entries.isEmpty()) {
        keepData(model.scope());
      }
    }
    sql.sort(Comparator.comparingInt(statement -> statement.span().first().index()));
    keepWhenevers();
    keepSqlDeclarations();
  }

  /**
   * An entry only goes when a rule says so of that very entry, never because it lies in dead code.
   */
  private void keepForEntry(Statement.Exec block, ProgramModel model) {
    if (block instanceof Statement.Sql declaration) {
      sql.add(declaration);
    }
    if (stays(block)) {
      keepHeaders(block, model);
    }
  }

  private void keepFor(Statement statement, ProgramModel model) {
    if (statement instanceof Statement.Sql block) {
      sql.add(block);
    }
    if (stays(statement)) {
      keepHeaders(statement, model);
      Statement thief = Outcomes.phraseThief(statement);
      if (thief != null) {
        kept.keep(thief.span(), "Some compilers give this statement the phrase after it.");
      }
      keepRunningOn(statement, model);
    } else if (statement instanceof Statement.Unknown) {
      kept.keep(statement.span(), "It holds text that is not known.");
    } else if (statement instanceof Statement.Control && model.flow().mustStay(statement)) {
      keep(
          statement,
          "Enterprise COBOL warns of a program with no GOBACK, STOP RUN or EXIT PROGRAM.");
    } else if (model.flow().mustStay(statement)) {
      keep(statement, "Live code needs " + describe(statement) + ".");
    }
  }

  /**
   * A statement that does nothing else, as a GO TO DEPENDING never taken, may let later WHENs run.
   */
  private void keepRunningOn(Statement owner, ProgramModel model) {
    for (Branch branch : owner.branches()) {
      for (Statement last : Outcomes.runningOn(owner, branch)) {
        if (!stays(last) && model.values().flow().isLive(last) && !isReplacedByJump(last)) {
          kept.keep(last.span(), "GnuCOBOL runs on from it into the next WHEN.");
        }
      }
    }
  }

  private boolean isReplacedByJump(Statement goTo) {
    return requested.replacements.stream().anyMatch(edit -> edit.span().equals(goTo.span()));
  }

  private void keepHeaders(Statement statement, ProgramModel model) {
    for (ProcedureName name : statement.procedureNames()) {
      if (edits.removes(name.name())) {
        continue;
      }
      for (Procedure target : model.flow().procedures().resolve(name)) {
        kept.keep(
            target.header(),
            () ->
                "The header of "
                    + target.name()
                    + " stays, as "
                    + describe(statement)
                    + " names it.");
        if (statement instanceof Statement.Alter alter && alter.alters(name)) {
          Sentence.forEachStatement(
              target.sentences(), goTo -> kept.keep(goTo.span(), "An ALTER needs the GO TO."));
        }
      }
    }
  }

  /** Each SQL statement obeys the last WHENEVER of each kind above it, dead or not. */
  private void keepWhenevers() {
    WheneverSettings written = new WheneverSettings();
    WheneverSettings remaining = new WheneverSettings();
    for (Statement.Sql statement : sql) {
      written.pass(statement);
      if (!stays(statement)) {
        continue;
      }
      remaining.pass(statement);
      if (statement.isExecutable()) {
        for (Statement.Sql last : written.latest()) {
          if (!setting(last).equals(setting(remaining.latestOfKind(last)))) {
            keep(last, "A WHENEVER stays, as it governs " + describe(statement) + ".");
          }
        }
      }
    }
  }

  /** What a WHENEVER does; empty for CONTINUE, which is also what holds where there is none. */
  private static String setting(Statement.@Nullable Sql whenever) {
    return whenever == null || WheneverSettings.isContinue(whenever)
        ? ""
        : whenever.span().first().parts().toString();
  }

  private void keepSqlDeclarations() {
    for (Statement.Sql statement : SqlDeclaredNames.declarationsFor(sql, this::stays)) {
      if (!stays(statement)) {
        keep(
            statement,
            "The declaration of "
                + (statement.cursor() == null ? "statement " : "cursor ")
                + SqlDeclaredNames.declaredBy(statement)
                + " stays, as remaining code uses it.");
      }
    }
  }

  private void keepData(Scope scope) {
    scope.standingUses().forEach(this::keepData);
    for (Statement statement : scope.statements()) {
      if (stays(statement)) {
        scope.uses(statement).forEach(this::keepData);
      }
    }
    for (Entry entry : scope.program().entries()) {
      if (!edits.removes(entry.span().first())) {
        scope.uses(entry).forEach(this::keepData);
      }
    }
    for (DataItem item : scope.items()) {
      if (!edits.removes(item.declaration())) {
        keepData(item);
      }
    }
  }

  private void keepData(Use use) {
    Reference reference = use.reference();
    if (reference == null || !edits.removes(reference.name())) {
      keepData(use.symbol());
    }
  }

  /** Part of a record or of a file cannot go without the rest, so the whole fix waits. */
  private void keepData(Symbol needed) {
    for (Symbol symbol = needed; symbol != null; symbol = symbol.owner()) {
      Span declaration = Span.of(symbol.declaration());
      if (edits.removes(symbol.declaration()) && !kept.hasAnyOf(declaration)) {
        for (Fix fix : requested.fixes()) {
          List<Span> spans = requested.spans(fix);
          if (spans.stream().anyMatch(span -> span.contains(declaration))) {
            String reason = "Code that stays still uses " + needed.name() + ".";
            spans.forEach(span -> kept.keep(span, reason));
          }
        }
      }
    }
  }

  private void keep(Statement statement, String reason) {
    if (statement.isExecutable()) {
      kept.keep(statement.span(), reason);
    } else {
      kept.keepDeclaration(statement.span(), reason);
    }
  }

  private boolean stays(Statement statement) {
    return !edits.removed.get(statement.span().first().index());
  }

  private static String describe(Statement statement) {
    String verb = statement instanceof Statement.GoTo ? "GO TO" : statement.verb();
    if (statement instanceof Statement.Sql block) {
      verb = block.language() + " " + block.command();
    } else if (statement instanceof Statement.Cics block) {
      verb = "CICS " + block.command();
    }
    return "the " + verb + " statement in " + statement.span().first().file().name();
  }
}
