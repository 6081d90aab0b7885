package org.coboldeadcode.ast;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.preprocess.Token;

/**
 * A name with its qualifiers. Only the declarations tell whether it is a data name, a
 * condition-name, a file, a special register or a word of some dialect.
 *
 * @param qualifiers innermost first
 * @param modifier the start, and the length if given, of a reference modification; else empty
 */
public record Reference(
    Token name,
    List<Token> qualifiers,
    List<Expression> subscripts,
    List<Expression> modifier,
    Span span)
    implements Expression {
  @Override
  public List<Expression> children() {
    if (modifier.isEmpty()) {
      return subscripts;
    }
    List<Expression> children = new ArrayList<>(subscripts);
    children.addAll(modifier);
    return children;
  }
}
