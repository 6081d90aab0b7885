package org.coboldeadcode.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.Clause;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.preprocess.FeatureTrait;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Picture;
import org.coboldeadcode.symbols.Scope;
import org.jspecify.annotations.Nullable;

/** The values of literals and named constants, and what an item holds once they are stored. */
final class ConstantResolver {
  private static final Set<String> NUMERIC_USAGES =
      Set.of("DISPLAY", "COMP", "COMP-3", "COMP-4", "COMP-5", "BINARY", "PACKED-DECIMAL");
  private static final int LONGEST_TEXT = 1024;
  private static final int MOST_DIGITS = 18;

  private final Scope scope;

  /**
   * Whether the program has its own collating sequence, under which different characters may
   * compare as equal.
   */
  private final boolean ownCollatingSequence;

  ConstantResolver(Scope scope) {
    this.scope = scope;
    ownCollatingSequence =
        scope.isConfigured("SEQUENCE")
            || scope.isConfigured("CLASSIFICATION")
            || scope.symbols().features().has(FeatureTrait.OWN_TEXT_ORDER);
  }

  @Nullable ConstantValue of(Expression expression) {
    if (expression instanceof Reference reference) {
      DataItem item = scope.item(reference);
      return item != null
              && item.kind() == DataItem.Kind.CONSTANT
              && reference.children().isEmpty()
              && item.values().size() == 1
              && item.values().get(0) instanceof Expression.Literal literal
              && !scope.symbols().isConditional(item.entry().span())
          ? of(literal)
          : null;
    }
    ConstantValue value =
        expression instanceof Expression.Literal literal ? ConstantValue.of(literal) : null;
    return ownCollatingSequence && value != null && value.number() == null ? null : value;
  }

  /**
   * Whether the item's value can be tracked: it is a plain alphanumeric or numeric item, so the
   * result of a MOVE to it is the same for every compiler.
   */
  boolean canHold(DataItem item) {
    return isText(item) ? !ownCollatingSequence : isNumber(item);
  }

  static boolean isText(DataItem item) {
    Picture picture = item.picture();
    return picture != null
        && picture.category() == Picture.Category.ALPHANUMERIC
        && item.usage().equals("DISPLAY")
        && item.size() <= LONGEST_TEXT
        && isPlain(item);
  }

  static boolean isNumber(DataItem item) {
    Picture picture = item.picture();
    return picture != null
        && picture.category() == Picture.Category.NUMERIC
        && picture.positions() <= MOST_DIGITS
        && NUMERIC_USAGES.contains(item.usage())
        && isPlain(item);
  }

  private static boolean isPlain(DataItem item) {
    return item.kind() == DataItem.Kind.DATA
        && !item.isGroup()
        && !item.has(Clause.Kind.JUSTIFIED)
        && !item.has(Clause.Kind.BLANK_WHEN_ZERO)
        && !item.isUnder(Clause.Kind.OTHER)
        && !item.isUnder(Clause.Kind.TYPE)
        && item.model() == null;
  }

  /** What the item holds after a MOVE of the value, or null when that is not certain. */
  static @Nullable ConstantValue storedIn(DataItem item, @Nullable ConstantValue value) {
    Picture picture = item.picture();
    if (value == null || picture == null) {
      return null;
    }
    if (isText(item)) {
      int size = (int) item.size();
      String text = value.charactersBeside(size);
      return text == null
          ? null
          : new ConstantValue(
              ConstantValue.Kind.TEXT, (text + " ".repeat(size)).substring(0, size), null);
    }
    BigDecimal number = value.number();
    if (number == null || !isNumber(item) || !fits(number, picture)) {
      return null;
    }
    // A stored number is always given a sign, so that it is never compared with text as an unsigned
    // literal is. Its characters depend on the item's PICTURE and USAGE.
    BigDecimal plain = number.stripTrailingZeros();
    return new ConstantValue(
        ConstantValue.Kind.NUMBER, (plain.signum() < 0 ? "" : "+") + plain.toPlainString(), plain);
  }

  /**
   * Whether the PICTURE holds the number without truncation. What truncation leaves depends on the
   * USAGE and on compiler options such as TRUNC.
   */
  private static boolean fits(BigDecimal number, Picture picture) {
    int whole = (int) (picture.positions() - picture.scale());
    return (picture.signed() || number.signum() >= 0)
        && (number.scale() <= picture.scale()
            || number.stripTrailingZeros().scale() <= picture.scale())
        && (number.signum() == 0 || number.precision() - number.scale() <= whole);
  }

  /** What the item holds before any statement has run, or null when that is not certain. */
  @Nullable ConstantValue initial(DataItem item) {
    DataItem valued = null;
    boolean overlaid = false;
    for (DataItem outer = item; outer != null; outer = outer.parent()) {
      if (outer.redefined() != null || (valued != null && outer.has(Clause.Kind.VALUE))) {
        return null;
      }
      valued = outer.has(Clause.Kind.VALUE) ? outer : valued;
      overlaid |= outer.isOverlaid();
    }
    if (valued == null
        || valued.values().size() != 1
        || (overlaid && hasRivalValue(valued, item.storage().records()))) {
      return null;
    }
    ConstantValue value = of(valued.values().get(0));
    return storedIn(item, valued == item ? value : filling(valued, value, item));
  }

  /**
   * What a field holds after the value is moved to its group, or null if that is not known. It is
   * known for a figurative constant, which fills every byte.
   */
  static @Nullable ConstantValue filling(
      DataItem group, @Nullable ConstantValue value, DataItem field) {
    return value != null
            && value.kind() == ConstantValue.Kind.FILL
            && isText(field)
            && field.isWithin(group)
            && !group.hasVariableLength()
        ? value
        : null;
  }

  /** What INITIALIZE stores. */
  static ConstantValue blankOf(DataItem item) {
    return isText(item) ? ConstantValue.SPACES : ConstantValue.ZERO;
  }

  /**
   * Whether an item that overlaps this one has a VALUE too. Some compilers obey a VALUE under
   * REDEFINES and others ignore it, so the initial value is then not known.
   */
  private static boolean hasRivalValue(DataItem item, List<DataItem> others) {
    for (DataItem other : others) {
      if (other != item
          && other.kind() == DataItem.Kind.DATA
          && other.overlaps(item)
          && (other.has(Clause.Kind.VALUE) || hasRivalValue(item, other.children()))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the item can hold this VALUE of a level 88 entry unchanged. If it cannot, some
   * compilers truncate the value before they compare.
   */
  boolean suits(Expression value, DataItem item) {
    if (value instanceof Expression.Range range) {
      return suits(range.from(), item) && suits(range.to(), item);
    }
    return holdsUnchanged(item, of(value));
  }

  static boolean holdsUnchanged(DataItem item, @Nullable ConstantValue value) {
    ConstantValue stored = storedIn(item, value);
    return value != null && stored != null && stored.is(Operator.EQUAL, value) == Outcome.ALWAYS;
  }
}
