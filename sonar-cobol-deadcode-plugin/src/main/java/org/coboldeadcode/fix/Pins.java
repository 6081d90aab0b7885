package org.coboldeadcode.fix;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.coboldeadcode.ast.Span;
import org.jspecify.annotations.Nullable;

/** The tokens that must stay though a fix asks for them, each with the reason as a sentence. */
final class Pins {
  private final BitSet held = new BitSet();
  private final BitSet spared = new BitSet();
  private final TreeMap<Integer, String> reasons = new TreeMap<>();

  /** Keeps the tokens, and any statement that they lie in. */
  void hold(Span span, String reason) {
    pin(held, span, reason);
  }

  /** Every PERFORM holds a header, and few of those reasons are ever read. */
  void hold(Span span, Supplier<String> reason) {
    if (!held.get(span.first().index())) {
      hold(span, reason.get());
    }
  }

  /** Keeps a declaration. It acts by its position alone, so the statement around it can go. */
  void spare(Span span, String reason) {
    pin(spared, span, reason);
  }

  private void pin(BitSet pinned, Span span, String reason) {
    pinned.set(span.first().index(), span.last().index() + 1);
    reasons.putIfAbsent(span.first().index(), reason);
  }

  boolean holdsAnyOf(Span span) {
    return TokenEdits.anyIn(held, span);
  }

  boolean spares(int index) {
    return spared.get(index);
  }

  /** Grows whenever another token is pinned. */
  int count() {
    return held.cardinality() + spared.cardinality();
  }

  /** Why the first pinned token of the span stays, or null when it has none. */
  @Nullable String reasonIn(Span span) {
    int first = span.first().index();
    if (!holdsAnyOf(span) && !TokenEdits.anyIn(spared, span)) {
      return null;
    }
    Map.Entry<Integer, String> reason =
        held.get(first) || spared.get(first)
            ? reasons.floorEntry(first)
            : reasons.ceilingEntry(first);
    return reason == null ? null : reason.getValue();
  }
}
