package org.coboldeadcode.fix.plan;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.coboldeadcode.ast.Span;
import org.jspecify.annotations.Nullable;

/** The tokens that must stay though a fix asks for them, each with the reason as a sentence. */
final class KeptTokens {
  private final BitSet statements = new BitSet();
  private final BitSet declarations = new BitSet();
  private final TreeMap<Integer, String> reasons = new TreeMap<>();

  /** Keeps the tokens, and any statement that they lie in. */
  void keep(Span span, String reason) {
    add(statements, span, reason);
  }

  /** The reason is worded only if it is new, because every PERFORM keeps a header. */
  void keep(Span span, Supplier<String> reason) {
    if (!statements.get(span.first().index())) {
      keep(span, reason.get());
    }
  }

  /** Keeps a declaration. It acts by its position alone, so the statement around it can go. */
  void keepDeclaration(Span span, String reason) {
    add(declarations, span, reason);
  }

  private void add(BitSet tokens, Span span, String reason) {
    tokens.set(span.first().index(), span.last().index() + 1);
    reasons.putIfAbsent(span.first().index(), reason);
  }

  boolean hasAnyOf(Span span) {
    return TokenEdits.anyIn(statements, span);
  }

  boolean isKeptDeclaration(int index) {
    return declarations.get(index);
  }

  /** Grows whenever another token is kept. */
  int count() {
    return statements.cardinality() + declarations.cardinality();
  }

  /** Why the first kept token of the span stays, or null when it has none. */
  @Nullable String reasonIn(Span span) {
    int first = span.first().index();
    if (!hasAnyOf(span) && !TokenEdits.anyIn(declarations, span)) {
      return null;
    }
    Map.Entry<Integer, String> reason =
        statements.get(first) || declarations.get(first)
            ? reasons.floorEntry(first)
            : reasons.ceilingEntry(first);
    return reason == null ? null : reason.getValue();
  }
}
