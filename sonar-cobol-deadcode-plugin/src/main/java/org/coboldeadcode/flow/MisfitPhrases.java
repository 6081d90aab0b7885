package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.PhraseRules;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * Finds a phrase that the grammar gives to a READ or WRITE whose file rules it out, such as NOT AT
 * END under random access. A compiler that looks at the file gives it to the statement around.
 *
 * <p>It also finds a phrase that a {@linkplain Outcomes#phraseThief thief} with the same verb may
 * take. The thief then takes the scope terminator too, and the outer statement ends elsewhere.
 */
final class MisfitPhrases {
  private final CompilationUnit unit;
  private @Nullable Token found;

  private MisfitPhrases(CompilationUnit unit) {
    this.unit = unit;
  }

  /** The first word of such a phrase, or null. */
  static @Nullable Token firstIn(CompilationUnit unit, Program program) {
    MisfitPhrases phrases = new MisfitPhrases(unit);
    program.procedures().forEachStatement(phrases::check);
    return phrases.found;
  }

  private void check(Statement outer) {
    Statement thief = Outcomes.phraseThief(outer);
    if (found == null && thief != null && thief.verb().equals(outer.verb())) {
      found = outer.branches().get(1).head().first();
    }
    if (!(outer instanceof Statement.Action) || outer.branches().size() != 1) {
      return;
    }
    Branch open = outer.branches().get(0);
    Statement inner = lastOf(open);
    while (found == null && inner != null && !inner.branches().isEmpty()) {
      Branch phrase = inner.branches().get(0);
      if (inner.terminator() == null
          && PhraseRules.takes(outer.verb(), List.of(open.kind()), phrase.kind())
          && isRuledOut(inner, phrase.kind())) {
        found = phrase.head().first();
      }
      inner =
          inner.terminator() != null
              ? null
              : lastOf(inner.branches().get(inner.branches().size() - 1));
    }
  }

  private static @Nullable Statement lastOf(Branch branch) {
    List<Statement> statements = branch.statements();
    return statements.isEmpty() ? null : statements.get(statements.size() - 1);
  }

  private boolean isRuledOut(Statement statement, Branch.Kind phrase) {
    if (statement.operands().isEmpty()
        || !(statement.operands().get(0).expression() instanceof Reference name)) {
      return false;
    }
    List<String> select = selectOf(name.name().text());
    boolean byKey = select.contains("RANDOM") || select.contains("DYNAMIC");
    boolean keyed = byKey || select.contains("INDEXED") || select.contains("RELATIVE");
    boolean atEnd = phrase == Branch.Kind.AT_END || phrase == Branch.Kind.NOT_AT_END;
    boolean invalidKey = phrase == Branch.Kind.INVALID_KEY || phrase == Branch.Kind.NOT_INVALID_KEY;
    return !select.isEmpty()
        && switch (statement.verb()) {
          case "READ" -> atEnd ? select.contains("RANDOM") : !byKey;
          case "WRITE", "REWRITE" -> invalidKey ? !keyed : keyed;
          default -> false;
        };
  }

  /** The words of the SELECT of a file, or of the file that a record belongs to. */
  private List<String> selectOf(String name) {
    List<Entry> entries = new ArrayList<>();
    unit.allPrograms().forEach(program -> entries.addAll(program.entries()));
    String file = name;
    String described = name;
    for (Entry entry : entries) {
      if (entry instanceof Entry.FileDescription description) {
        described = description.name().text();
      } else if (entry instanceof Entry.DataDescription item
          && item.area() == Entry.Area.FILE
          && item.name() != null
          && item.name().is(name)) {
        file = described;
      }
    }
    for (Entry entry : entries) {
      if (entry instanceof Entry.FileControl select && select.name().is(file)) {
        return unit.tokens(select.span()).stream().map(Token::text).toList();
      }
    }
    return List.of();
  }
}
