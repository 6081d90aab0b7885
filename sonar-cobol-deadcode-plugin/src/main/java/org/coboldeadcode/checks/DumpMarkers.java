package org.coboldeadcode.checks;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.MoveStatement;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Procedures;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Eyecatchers;
import org.jspecify.annotations.Nullable;

/**
 * Guesses which items are set only to be seen in a dump, such as the name of the current paragraph,
 * or to cause a dump. No statement reads them, yet they are wanted.
 */
final class DumpMarkers {
  private static final Pattern NAME =
      Pattern.compile(
          "PARA|SECTION|TRACE|ABEND|ABND|ABORT|DUMP|DEBUG|DIAG|STEP|ERROR|\\bERR\\b|LOCATION|WHERE|EYE|0C[47]");

  private DumpMarkers() {}

  /** A clause that says why the stores may be wanted, or null. */
  static @Nullable String doubtAbout(DataItem item, List<Statement> stores, ProgramFacts facts) {
    boolean likely =
        NAME.matcher(item.name() + " " + item.record().name()).find()
            || Eyecatchers.labelsRecordOf(item, facts.scope())
            || stores.stream().anyMatch(store -> namesPlace(store, facts));
    return likely ? item + " may be there to be seen in a dump" : null;
  }

  /** The source of a MOVE, or the first piece that a STRING joins. */
  private static @Nullable Expression firstTextOf(Statement store) {
    MoveStatement move = MoveStatement.of(store);
    if (move != null) {
      return move.source();
    }
    return store.verb().equals("STRING") ? store.operands().get(0).expression() : null;
  }

  private static boolean namesPlace(Statement store, ProgramFacts facts) {
    if (!(firstTextOf(store) instanceof Expression.Literal literal)
        || literal.type() != Expression.Literal.Type.ALPHANUMERIC) {
      return false;
    }
    String text = literal.value().strip().toUpperCase(Locale.ROOT);
    Procedures procedures = facts.flow().procedures();
    Procedure here = procedures.at(store.span().first());
    return text.equals(facts.program().name())
        || !procedures.named(text).isEmpty()
        || (here != null && text.length() > 2 && here.name().text().startsWith(text));
  }
}
