package org.coboldeadcode.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.ast.ExecOption;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.estate.Kind;
import org.coboldeadcode.estate.Names;
import org.coboldeadcode.estate.Use;
import org.coboldeadcode.estate.Use.Strength;
import org.coboldeadcode.findings.Location;
import org.coboldeadcode.preprocess.Token;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.jspecify.annotations.Nullable;

/** Finds the programs, transactions and maps that a statement names. */
final class StatementUseFinder {
  /** These EXEC CICS commands manage a program or a transaction, and never run it. */
  private static final Set<String> MANAGING =
      Set.of("INQUIRE", "SET", "ASSIGN", "RELEASE", "DISCARD", "DISABLE", "CANCEL", "COLLECT");

  private final Scope scope;
  private final Predicate<Node> isLive;
  private @Nullable HeldNameFinder heldNames;

  StatementUseFinder(Scope scope, Predicate<Node> isLive) {
    this.scope = scope;
    this.isLive = isLive;
  }

  List<Use> of(Statement statement) {
    if (statement instanceof Statement.Call call) {
      return named(Kind.PROGRAM, call.target(), "CALL", call);
    }
    if (statement instanceof Statement.Cics command) {
      return ofCommand(command);
    }
    if (statement instanceof Statement.Sql sql) {
      return sql.command().equals("CALL") ? ofStoredProcedure(sql) : List.of();
    }
    if (statement instanceof Statement.Action action && !action.operands().isEmpty()) {
      return ofAction(action);
    }
    return List.of();
  }

  private List<Use> ofAction(Statement.Action action) {
    if (action.verb().equals("CHAIN")) {
      return named(Kind.PROGRAM, action.operands().get(0).expression(), "CHAIN", action);
    }
    if (action.verb().equals("SET")) {
      List<Token> words = scope.symbols().unit().tokens(action.span());
      if (words.stream().anyMatch(word -> word.is("ENTRY") || word.is("PROGRAM"))) {
        Expression last = action.operands().get(action.operands().size() - 1).expression();
        boolean wrapped = last instanceof Expression.Operation && !last.children().isEmpty();
        return named(Kind.PROGRAM, wrapped ? last.children().get(0) : last, "SET TO ENTRY", action);
      }
    }
    return List.of();
  }

  private List<Use> ofCommand(Statement.Cics command) {
    List<Use> uses = new ArrayList<>();
    if (!MANAGING.contains(command.command())) {
      uses.addAll(option(command, "PROGRAM", Kind.PROGRAM));
      uses.addAll(option(command, "TRANSID", Kind.TRANSACTION));
      List<Use> mapsets = option(command, "MAPSET", Kind.MAP);
      boolean one = mapsets.size() == 1 && mapsets.get(0).keepsTarget();
      for (Use map : option(command, "MAP", Kind.MAP)) {
        uses.add(map.inMapset(one ? mapsets.get(0).name() : mapsets.isEmpty() ? map.name() : ""));
      }
    }
    return uses;
  }

  private List<Use> option(Statement.Cics command, String keyword, Kind kind) {
    ExecOption option = command.option(keyword);
    Expression argument = option == null ? null : option.argument();
    String verb = command.command().equals("HANDLE") ? "HANDLE ABEND" : command.command();
    String how = kind == Kind.PROGRAM ? verb : verb + " " + keyword;
    return argument == null ? List.of() : named(kind, argument, how, command);
  }

  /**
   * Reads EXEC SQL CALL. The CREATE PROCEDURE may be outside the scan, so a program with the stored
   * procedure's name counts as possibly used too.
   */
  private List<Use> ofStoredProcedure(Statement.Sql sql) {
    StringBuilder written = new StringBuilder();
    boolean inName = false;
    for (Token part : sql.span().first().parts()) {
      if (part.is("(") || part.is("USING")) {
        break;
      }
      written.append(inName ? part.text() : "");
      inName |= part.is("CALL");
    }
    String name = written.substring(written.lastIndexOf(".") + 1).replace("\"", "");
    List<Use> routines =
        written.indexOf(":") == 0 && !sql.operands().isEmpty()
            ? named(Kind.ROUTINE, sql.operands().get(0).expression(), "SQL CALL", sql)
            : List.of(Use.of(Kind.ROUTINE, name, "SQL CALL", sql.span().first().location()));
    List<Use> uses = new ArrayList<>(routines);
    for (Use routine : routines) {
      Use program = Use.of(Kind.PROGRAM, routine.name(), routine.how(), routine.location());
      uses.add(program.as(routine.keepsTarget() ? Strength.POSSIBLE : Strength.UNRESOLVED));
    }
    return uses;
  }

  private List<Use> named(Kind kind, Expression target, String how, Statement statement) {
    Location location = statement.span().first().location();
    if (target instanceof Expression.Literal literal) {
      String name = nameIn(LiteralText.text(literal), kind);
      return name.isEmpty() ? List.of() : List.of(Use.of(kind, name, how, location));
    }
    Use unresolved = Use.of(kind, target.span().first().text(), how, location);
    if (!(target instanceof Reference reference)) {
      List<Use> uses = new ArrayList<>(List.of(unresolved.as(Strength.UNRESOLVED)));
      target.children().forEach(part -> uses.addAll(named(kind, part, how, statement)));
      return uses.stream().map(use -> use.keepsTarget() ? use.as(Strength.POSSIBLE) : use).toList();
    }
    DataItem item = scope.item(reference);
    // A CALL through a procedure pointer adds no use: its target was counted at the SET ... TO
    // ENTRY.
    return item != null && item.usage().contains("POINTER")
        ? List.of()
        : held(reference, unresolved);
  }

  private List<Use> held(Reference reference, Use use) {
    if (heldNames == null) {
      heldNames = new HeldNameFinder(scope, isLive);
    }
    HeldNameFinder.Result held = heldNames.of(reference);
    List<Use> uses = new ArrayList<>();
    for (String text : held.texts()) {
      String name = nameIn(text, use.kind());
      Use found = Use.of(use.kind(), name, use.how() + " " + use.name(), use.location());
      if (!name.isEmpty()) {
        boolean certain = held.spelled().contains(text) && Names.isName(text);
        uses.add(certain ? found : found.as(Strength.POSSIBLE));
      }
    }
    if (!held.isComplete() || uses.isEmpty()) {
      uses.add(use.as(Strength.UNRESOLVED));
    }
    return uses;
  }

  /** Off the mainframe a program is called by its path, and perhaps with arguments after it. */
  private static String nameIn(String text, Kind kind) {
    String name = text.strip();
    if (kind == Kind.ROUTINE) {
      return name.substring(name.lastIndexOf('.') + 1);
    }
    name = Names.member(name);
    return name.indexOf(' ') < 0 ? name : name.substring(0, name.indexOf(' '));
  }
}
