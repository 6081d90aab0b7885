package org.coboldeadcode.verify;

import java.util.List;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.symbols.DataItem;
import org.jspecify.annotations.Nullable;

/**
 * What the analysis of values claims that the items of one program can hold. The verifier believes
 * a claim only once it has checked it against every statement.
 *
 * <p>A value is the characters of an alphanumeric item, or the decimal number in a numeric one.
 */
@FunctionalInterface
public interface Certificate {
  /**
   * All that the item can hold when control arrives at the statement; null if nothing is claimed.
   *
   * @param afterBody whether the place is the test after a loop's body, and not the first
   */
  @Nullable List<String> claim(Statement statement, boolean afterBody, DataItem item);
}
