package org.coboldeadcode.symbols;

import org.coboldeadcode.ast.Operand.Access;
import org.coboldeadcode.ast.Reference;
import org.jspecify.annotations.Nullable;

/**
 * One way in which a statement or an entry touches a symbol. {@link Access#EXPOSE} gives away the
 * item's address, as CALL BY REFERENCE does, so other code may read or change its whole storage at
 * any later time.
 *
 * @param reference null when the symbol is used without being named
 * @param certain false when the reference may mean another symbol instead
 */
public record Use(Symbol symbol, Access access, @Nullable Reference reference, boolean certain) {
  static Use implicit(Symbol symbol, Access access) {
    return new Use(symbol, access, null, false);
  }

  /** The item whose bytes are touched, or null for a file. */
  public @Nullable DataItem holder() {
    return symbol instanceof DataItem item ? item.holder() : null;
  }

  /** Whether it surely means all the bytes of its item: no subscript, no reference modifier. */
  public boolean isWhole() {
    return certain
        && reference != null
        && reference.subscripts().isEmpty()
        && reference.modifier().isEmpty();
  }

  /** Whether the item may hold something else afterwards. */
  public boolean mayChange() {
    return access != Access.READ;
  }
}
