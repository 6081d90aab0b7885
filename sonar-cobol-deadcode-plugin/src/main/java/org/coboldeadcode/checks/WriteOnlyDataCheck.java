package org.coboldeadcode.checks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Operand;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.symbols.DataItem;
import org.coboldeadcode.symbols.Unused;
import org.coboldeadcode.symbols.UnusedData;
import org.coboldeadcode.values.Liveness;
import org.jspecify.annotations.Nullable;

/** Reports items that live code sets but never reads, under any name. */
final class WriteOnlyDataCheck extends CobolCheck {
  private static final int MOST_CAUSES = 5;

  WriteOnlyDataCheck() {
    super(Family.INEFFECTIVE, false);
  }

  @Override
  public void visit(Program program, CheckContext context) {
    ProgramFacts facts = context.facts();
    Liveness liveness = facts.liveness();
    Map<DataItem, List<Statement>> stores = new LinkedHashMap<>();
    liveness
        .writeOnly()
        .forEach(
            (item, own) ->
                stores
                    .computeIfAbsent(outermost(item, liveness), key -> new ArrayList<>())
                    .addAll(own));
    // Other programs may read what a copybook declares.
    stores
        .keySet()
        .removeIf(item -> item.entry().span().first().inclusion() != null || item.model() != null);
    if (stores.isEmpty()) {
      return;
    }
    List<Unused> freed =
        UnusedData.of(
            facts.scope(), statement -> facts.stays(statement) && !isRemovable(statement, facts));
    stores.forEach((item, own) -> context.report(issueFor(item, own, freed, facts)));
  }

  private static DataItem outermost(DataItem item, Liveness liveness) {
    DataItem outermost = item;
    for (DataItem outer = item.parent(); outer != null; outer = outer.parent()) {
      outermost = liveness.writeOnly().containsKey(outer) ? outer : outermost;
    }
    return outermost;
  }

  /** A store into several items stays if one of them may be wanted. */
  private static boolean isRemovable(Statement store, ProgramFacts facts) {
    Liveness liveness = facts.liveness();
    List<DataItem> targets = liveness.targetsOf(store);
    return liveness.isWriteOnly(store)
        && store.span().first().inclusion() == null
        && store.span().isStoredInOnePiece()
        && (targets.size() == 1
            || targets.stream().allMatch(item -> doubtAbout(item, facts) == null));
  }

  /**
   * A MOVE ZERO that clears several totals cannot go while an ADD to one of them stays: adding to a
   * field that was never set is a data exception on z/OS.
   */
  private static List<Statement> withTheirSums(List<Statement> stores, ProgramFacts facts) {
    Liveness liveness = facts.liveness();
    Map<Integer, Statement> byPlace = new TreeMap<>();
    for (Statement store : stores) {
      byPlace.put(store.span().first().index(), store);
      List<DataItem> targets = liveness.targetsOf(store);
      for (DataItem target : targets.size() > 1 ? targets : List.<DataItem>of()) {
        for (Statement other : liveness.writeOnly().getOrDefault(target, List.of())) {
          if (buildsOn(other, target, facts) && isRemovable(other, facts)) {
            byPlace.put(other.span().first().index(), other);
          }
        }
      }
    }
    return List.copyOf(byPlace.values());
  }

  private static boolean buildsOn(Statement store, DataItem item, ProgramFacts facts) {
    return !store.verb().startsWith("INITIALI")
        && facts.scope().uses(store).stream()
            .anyMatch(use -> use.holder() == item && use.access() != Operand.Access.WRITE);
  }

  private static @Nullable String doubtAbout(DataItem item, ProgramFacts facts) {
    return DumpMarkers.doubtAbout(
        item, facts.liveness().writeOnly().getOrDefault(item, List.of()), facts);
  }

  private static Issue issueFor(
      DataItem item, List<Statement> all, List<Unused> freed, ProgramFacts facts) {
    Map<Integer, Statement> byPlace = new TreeMap<>();
    all.forEach(store -> byPlace.put(store.span().first().index(), store));
    Collection<Statement> stores = byPlace.values();
    List<Statement> removable = stores.stream().filter(store -> isRemovable(store, facts)).toList();
    List<Fix> parts = new ArrayList<>(List.of(new Fix.Remove(withTheirSums(removable, facts))));
    for (Unused unused : freed) {
      if (unused.span().first() == item.entry().span().first() && unused.doubt() == null) {
        parts.add(UnusedCheck.removal(unused));
      }
    }
    String advice = parts.size() > 1 ? "Delete it with them" : "Delete those that set nothing else";
    Issue issue =
        Issue.on(
                item.entry().span(),
                item.name(),
                "Remove the stores into " + item + ", which is never read.")
            .hint(
                "Statements set it, but none reads it, a group around it or an overlay of it. "
                    + advice
                    + ", or add the use that is missing.")
            .causes(
                stores.stream()
                    .limit(MOST_CAUSES)
                    .map(store -> new Cause(store.span(), "It is set here."))
                    .toList());
    for (DataItem part : facts.liveness().writeOnly().keySet()) {
      issue = part.isWithin(item) ? issue.doubt(doubtAbout(part, facts)) : issue;
    }
    return removable.isEmpty() ? issue : issue.fix(new Fix.All(parts));
  }
}
