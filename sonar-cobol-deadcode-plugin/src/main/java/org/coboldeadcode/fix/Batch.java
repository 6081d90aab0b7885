package org.coboldeadcode.fix;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.coboldeadcode.analysis.UnitAnalysis;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.checks.Fix;

/**
 * Fixes to live code that can be made together: no two edit the same words, and none removes a
 * procedure that another points its callers at. The verifier would refuse such pairs, but finding
 * them by halving costs an analysis of the program at each step.
 */
final class Batch {
  private final List<Candidate> candidates = new ArrayList<>();
  private final BitSet edited = new BitSet();
  private final BitSet needed = new BitSet();

  private Batch() {}

  /** Puts each candidate in the first batch that it fits. */
  static List<List<Candidate>> split(UnitAnalysis analysis, List<Candidate> candidates) {
    Intents intents = new Intents(analysis, candidates.stream().map(Candidate::fix).toList());
    List<Batch> batches = new ArrayList<>();
    for (Candidate candidate : candidates) {
      List<Span> edits = intents.spans(candidate.fix());
      List<Span> needs = needsOf(candidate.fix());
      int index = 0;
      while (index < batches.size() && !batches.get(index).fits(edits, needs)) {
        index++;
      }
      if (index == batches.size()) {
        batches.add(new Batch());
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

  private void add(Candidate candidate, List<Span> edits, List<Span> needs) {
    candidates.add(candidate);
    edits.forEach(span -> edited.set(span.first().index(), span.last().index() + 1));
    needs.forEach(span -> needed.set(span.first().index(), span.last().index() + 1));
  }
}
