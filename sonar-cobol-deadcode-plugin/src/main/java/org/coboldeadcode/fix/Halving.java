package org.coboldeadcode.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the edits that can be made together when the whole set is refused. */
final class Halving {
  private final Function<List<FixCandidate>, @Nullable String> refusalOf;
  private final BiConsumer<FixCandidate, String> refused;
  private final List<FixCandidate> accepted = new ArrayList<>();

  private Halving(
      Function<List<FixCandidate>, @Nullable String> refusalOf,
      BiConsumer<FixCandidate, String> refused) {
    this.refusalOf = refusalOf;
    this.refused = refused;
  }

  /**
   * Tries ever smaller parts. The last set that passes is the one to keep.
   *
   * @param refusalOf tries some edits together, and gives the reason against them or null
   * @param refused is told of each edit that cannot join those that passed before it
   */
  static void search(
      List<FixCandidate> candidates,
      Function<List<FixCandidate>, @Nullable String> refusalOf,
      BiConsumer<FixCandidate, String> refused) {
    new Halving(refusalOf, refused).extend(candidates);
  }

  private void extend(List<FixCandidate> more) {
    List<FixCandidate> together = new ArrayList<>(accepted);
    together.addAll(more);
    String refusal = refusalOf.apply(together);
    if (refusal == null) {
      accepted.addAll(more);
    } else if (more.size() == 1) {
      refused.accept(more.get(0), refusal);
    } else {
      extend(more.subList(0, more.size() / 2));
      extend(more.subList(more.size() / 2, more.size()));
    }
  }
}
