package org.coboldeadcode.fix.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.checks.Fix;

/**
 * Fixes to live code that can be made together: no two edit the same words, and none removes a
 * procedure that another points its callers at. The verifier would refuse such pairs, but finding
 * them by halving costs an analysis of the program at each step.
 */
public final class CompatibleFixes<T> {
  private final List<T> candidates = new ArrayList<>();
  private final BitSet edited = new BitSet();
  private final BitSet needed = new BitSet();

  private CompatibleFixes() {}

  /** Puts each candidate in the first batch that it fits. */
  public static <T> List<List<T>> split(
      UnitAnalysis analysis, List<T> candidates, Function<T, Fix> fixOf) {
    RequestedEdits requested =
        new RequestedEdits(analysis, candidates.stream().map(fixOf).toList());
    List<CompatibleFixes<T>> batches = new ArrayList<>();
    for (T candidate : candidates) {
      List<Span> edits = requested.spans(fixOf.apply(candidate));
      List<Span> needs = needsOf(fixOf.apply(candidate));
      int index = 0;
      while (index < batches.size() && !batches.get(index).fits(edits, needs)) {
        index++;
      }
      if (index == batches.size()) {
        batches.add(new CompatibleFixes<>());
      }
      batches.get(index).add(candidate, edits, needs);
    }
    return batches.stream().map(batch -> batch.candidates).toList();
  }

  private static List<Span> needsOf(Fix fix) {
    if (fix instanceof Fix.All all) {
      return all.parts().stream().flatMap(part -> needsOf(part).stream()).toList();
    }
    return fix instanceof Fix.Keep keep ? List.of(keep.procedure().header()) : List.of();
  }

  private boolean fits(List<Span> edits, List<Span> needs) {
    return edits.stream()
            .noneMatch(span -> TokenEdits.anyIn(edited, span) || TokenEdits.anyIn(needed, span))
        && needs.stream().noneMatch(span -> TokenEdits.anyIn(edited, span));
  }

  private void add(T candidate, List<Span> edits, List<Span> needs) {
    candidates.add(candidate);
    edits.forEach(span -> edited.set(span.first().index(), span.last().index() + 1));
    needs.forEach(span -> needed.set(span.first().index(), span.last().index() + 1));
  }
}
