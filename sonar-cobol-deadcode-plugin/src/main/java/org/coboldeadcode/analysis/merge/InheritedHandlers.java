package org.coboldeadcode.analysis.merge;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.coboldeadcode.analysis.results.MemberResult;
import org.coboldeadcode.analysis.results.ProgramCalls;
import org.coboldeadcode.estate.Component;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.Kind;
import org.coboldeadcode.estate.Link;

/**
 * Finds the programs that may run under a condition handler of another file. A handler that CEEHDLR
 * registers sees the abends of all that its program calls, and may resume after them.
 */
public final class InheritedHandlers {
  private InheritedHandlers() {}

  /** The files that have no handler of their own, and that a program with one can lead to. */
  public static Set<Path> filesUnder(MemberResults results, Estate estate) {
    Set<String> registering =
        results.latest().stream()
            .filter(
                result -> result.outcome().programs().stream().anyMatch(ProgramCalls::hasHandler))
            .map(MemberResult::name)
            .collect(Collectors.toSet());
    Deque<Component> waiting = new ArrayDeque<>();
    estate.components().stream()
        .filter(component -> registering.contains(component.path()))
        .forEach(waiting::add);
    Set<Component> seen = new HashSet<>();
    Set<String> reached = new HashSet<>();
    while (!waiting.isEmpty()) {
      // A link from dead code counts too, since the handler may bring that code to life.
      for (Link link : estate.linksFrom(waiting.remove())) {
        Component target = link.target();
        if ((target.kind() == Kind.PROGRAM || target.kind() == Kind.ENTRY) && seen.add(target)) {
          reached.add(target.path());
          waiting.add(target);
        }
      }
    }
    reached.removeAll(registering);
    return results.latest().stream()
        .filter(result -> reached.contains(result.name()))
        .map(MemberResult::path)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
