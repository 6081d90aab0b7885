package org.coboldeadcode.symbols;

import java.util.Locale;
import java.util.regex.Pattern;
import org.coboldeadcode.ast.Entry;
import org.coboldeadcode.ast.Expression;

/**
 * Guesses which items are eyecatchers: text that no statement uses, and that is there to be found
 * in a dump or a load module.
 *
 * <pre>
 * 01 FILLER PIC X(27) VALUE 'WORKING-STORAGE BEGINS HERE'.
 * </pre>
 */
public final class Eyecatchers {
  private static final Pattern NAME = Pattern.compile("EYE|COPYRIGHT|VERSION|SCCS|RCS|WHAT-STR");
  private static final Pattern TEXT =
      Pattern.compile(
          "WORKING[- ]STORAGE|\\bW[-/.]?S\\b|\\b(BEGINS?|BEGINNING|STARTS?|ENDS) (HERE|OF)\\b"
              + "|COPYRIGHT|\\(C\\)|@\\(#\\)|\\$(ID|HEADER|REVISION)|VERSION|COMPILED|EYE-?CATCHER");
  private static final Pattern FRAMED =
      Pattern.compile("^\\s*([*<>=#-])\\1.*[A-Z]|\\b(BEGIN|START|END|HERE)S?\\b");
  private static final int SHORTEST = 4;

  private Eyecatchers() {}

  /** Whether the item's record opens with a label, by which a reader of a dump finds its fields. */
  public static boolean labelsRecordOf(DataItem item, Scope scope) {
    DataItem first = item.record();
    while (first.isGroup()) {
      first = first.children().get(0);
    }
    return (first.isFiller() || NAME.matcher(first.name()).find()) && isLikely(first, scope);
  }

  static boolean isLikely(DataItem item, Scope scope) {
    if (item.kind() != DataItem.Kind.DATA || item.values().isEmpty()) {
      return false;
    }
    StringBuilder literals = new StringBuilder();
    addLiterals(item.values().get(0), literals);
    String text = literals.toString().toUpperCase(Locale.ROOT);
    if (text.strip().length() < SHORTEST) {
      return false;
    }
    DataItem record = item.record();
    boolean alone = item == record;
    return (alone && (item.isFiller() || FRAMED.matcher(text).find()))
        || opensWorkingStorage(item, scope)
        || text.contains(scope.program().name().toUpperCase(Locale.ROOT))
        || TEXT.matcher(text).find()
        || NAME.matcher(item.name() + " " + record.name()).find();
  }

  private static void addLiterals(Expression value, StringBuilder text) {
    if (value instanceof Expression.Literal literal
        && literal.type() == Expression.Literal.Type.ALPHANUMERIC) {
      text.append(literal.value());
    }
    value.children().forEach(part -> addLiterals(part, text));
  }

  private static boolean opensWorkingStorage(DataItem item, Scope scope) {
    for (DataItem record : scope.records()) {
      if (record.entry().area() == Entry.Area.WORKING_STORAGE) {
        return record == item.record() && item.offset == 0;
      }
    }
    return false;
  }
}
