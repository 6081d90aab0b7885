package org.coboldeadcode.symbols;

import java.util.Locale;
import java.util.Map;
import org.coboldeadcode.ast.ExecOption;
import org.coboldeadcode.ast.Expression;
import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.ast.Operator;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Tells which bytes a CICS command may read or change through each data item that its options name.
 */
final class CicsArguments {
  /** The options for which CICS uses a fixed number of bytes, however long the item is. */
  private static final Map<String, Integer> WIDTHS =
      Map.ofEntries(
          Map.entry("RESP", 4),
          Map.entry("RESP2", 4),
          Map.entry("LENGTH", 2),
          Map.entry("KEYLENGTH", 2),
          Map.entry("FLENGTH", 4),
          Map.entry("ITEM", 2),
          Map.entry("NUMITEMS", 2),
          Map.entry("ABSTIME", 8),
          Map.entry("ABCODE", 4),
          Map.entry("TRANSID", 4),
          Map.entry("PROGRAM", 8),
          Map.entry("FILE", 8),
          Map.entry("DATASET", 8),
          Map.entry("MAP", 7),
          Map.entry("MAPSET", 7),
          Map.entry("CHANNEL", 16),
          Map.entry("CONTAINER", 16));

  private CicsArguments() {}

  /** What the command does with the item that an option names. */
  static Access access(Statement.Cics command, ExecOption option, @Nullable DataItem item) {
    if (!staysInside(command, option, item)) {
      return Access.EXPOSE;
    }
    boolean transfers = command.command().equals("LINK") || command.command().equals("XCTL");
    return transfers && option.keyword().equals("PROGRAM") ? Access.READ : Access.UPDATE;
  }

  /**
   * Whether the command touches only the item's own bytes. Otherwise it may run on into the fields
   * behind it, or keep the address.
   */
  private static boolean staysInside(
      Statement.Cics command, ExecOption option, @Nullable DataItem item) {
    if (item == null) {
      return false;
    }
    if (option.keyword().equals("FROM") || option.keyword().equals("INTO")) {
      ExecOption length = command.option("LENGTH");
      return length != null
          && !command.has("MAP")
          && !command.has("MAXLENGTH")
          && !command.has("MAXFLENGTH")
          && length.argument() instanceof Expression.Operation measure
          && measure.operator() == Operator.LENGTH_OF
          && isSameName(measure.operands().get(0), option.argument());
    }
    Integer width = WIDTHS.get(option.keyword());
    return width != null && item.size() >= width;
  }

  private static boolean isSameName(Expression one, @Nullable Expression other) {
    return one instanceof Reference a
        && other instanceof Reference b
        && a.span().first() == a.span().last()
        && b.span().first() == b.span().last()
        && a.name().is(b.name().text());
  }

  /**
   * The name of the record that SEND MAP or RECEIVE MAP uses when it has no FROM or INTO: the map's
   * name followed by O or I. It is empty for any other command.
   */
  static String defaultMapArea(Statement.Cics command) {
    ExecOption map = command.option("MAP");
    if (map == null
        || !(map.argument() instanceof Expression.Literal name)
        || (command.has("SEND") && command.has("FROM"))
        || command.has("MAPONLY")
        || command.has("INTO")) {
      return "";
    }
    return name.value().strip().toUpperCase(Locale.ROOT) + (command.has("SEND") ? "O" : "I");
  }
}
