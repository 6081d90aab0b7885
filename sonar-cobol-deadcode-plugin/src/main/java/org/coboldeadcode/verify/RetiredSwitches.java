package org.coboldeadcode.verify;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Scope;
import org.coboldeadcode.symbols.Symbol;
import org.jspecify.annotations.Nullable;

/** The final values that the user gives for some items and condition names. */
final class RetiredSwitches {
  private static final Pattern QUOTED = Pattern.compile("(['\"])(.*)\\1");

  private final Map<DataItem, Datum> values = new HashMap<>();
  private final Map<DataItem, Boolean> truths = new HashMap<>();

  /**
   * Reads the values for the items of one program.
   *
   * @param given upper-case names, with their values as the user wrote them
   * @param constants gives the value of a literal or of a named constant, or null
   */
  RetiredSwitches(
      Scope scope, Map<String, String> given, Function<Expression, @Nullable Datum> constants) {
    given.forEach(
        (name, text) -> {
          for (Symbol symbol : scope.visible(name)) {
            if (symbol instanceof DataItem item && item.kind() == DataItem.Kind.CONDITION) {
              addCondition(item, text, constants);
            } else if (symbol instanceof DataItem item) {
              addValue(item, read(text, item));
            }
          }
        });
  }

  @Nullable Datum valueOf(DataItem item) {
    return values.get(item);
  }

  @Nullable Boolean truthOf(DataItem condition) {
    return truths.get(condition);
  }

  /** A condition name that holds, and has one value, tells the value of its item too. */
  private void addCondition(
      DataItem condition, String text, Function<Expression, @Nullable Datum> constants) {
    boolean holds = text.equalsIgnoreCase("TRUE");
    if (holds || text.equalsIgnoreCase("FALSE")) {
      truths.put(condition, holds);
    }
    Datum only =
        holds && condition.values().size() == 1 ? constants.apply(condition.values().get(0)) : null;
    Datum stored = only == null ? null : only.movedTo(condition.holder());
    if (stored != null) {
      values.putIfAbsent(condition.holder(), stored);
    }
  }

  private void addValue(DataItem item, @Nullable Datum value) {
    Datum stored = value == null ? null : value.movedTo(item);
    if (value != null && stored != null && stored.is(Operator.EQUAL, value) == Truth.YES) {
      values.put(item, stored);
    }
  }

  private static @Nullable Datum read(String text, DataItem item) {
    Matcher quoted = QUOTED.matcher(text);
    if (quoted.matches()) {
      return Datum.of(Expression.Literal.Type.ALPHANUMERIC, quoted.group(2));
    }
    String singular = text.toUpperCase(Locale.ROOT).replaceFirst("(?<=ZERO)ES$|S$", "");
    Datum figurative = Datum.of(Expression.Literal.Type.FIGURATIVE, singular);
    Expression.Literal.Type type =
        Datum.isText(item) ? Expression.Literal.Type.ALPHANUMERIC : Expression.Literal.Type.NUMERIC;
    return figurative != null ? figurative : Datum.of(type, text);
  }
}
