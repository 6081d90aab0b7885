package org.coboldeadcode.fix.verify;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.ast.CompilationUnit;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.checks.ProgramFacts;
import org.coboldeadcode.fix.verify.Point.Range;
import org.coboldeadcode.preprocess.Token;

/**
 * Runs a program and its edited form side by side along every edge, and demands the same steps in
 * the same order. It also demands that they pass the same ends of performed ranges between two
 * steps, so the result holds whichever way a compiler returns from a PERFORM.
 */
final class Simulation {
  /** One version of a program. */
  record Side(CompilationUnit unit, ProgramFacts facts, Graph graph) {}

  private record Pair(Point before, Point after) {}

  private record Stretch(Point from, Walk before, Walk after) {}

  private final Side before;
  private final Side after;
  private final Original original;
  private final Set<Pair> seen = new HashSet<>();
  private final Deque<Pair> pending = new ArrayDeque<>();
  private final List<Stretch> stretches = new ArrayList<>();

  /** For the end of each performed range, the end that stands for it in the edited program. */
  private final Map<Point, Point> returns = new HashMap<>();

  Simulation(Side before, Side after, Predicate<Token> cut) {
    this.before = before;
    this.after = after;
    original = new Original(before.facts(), before.graph(), new Inert(before.facts()), cut);
  }

  void run() {
    follow(before.graph().start(), before.graph().start(), after.graph().start());
    startEntries();
    startDeclaratives();
    while (!pending.isEmpty()) {
      compare(pending.remove());
    }
    compareReturns();
  }

  private void startEntries() {
    List<Point> these = before.graph().entries();
    List<Point> those = after.graph().entries();
    if (these.size() != those.size()) {
      throw new Mismatch("the ENTRY statements would not be the same");
    }
    for (int i = 0; i < these.size(); i++) {
      follow(these.get(i), these.get(i), those.get(i));
    }
  }

  private void startDeclaratives() {
    for (Procedure section : before.facts().program().procedures().declaratives()) {
      if (before.facts().flow().isLive(section)) {
        Procedure same =
            after.facts().program().procedures().declaratives().stream()
                .filter(other -> other.name().is(section.name().text()))
                .filter(other -> Words.areSame(use(section, before), use(other, after)))
                .findFirst()
                .orElseThrow(
                    () -> new Mismatch("the USE procedure " + section.name() + " would be lost"));
        perform(before.graph().header(section), new Range(section, section), new Range(same, same));
      }
    }
  }

  private static List<Token> use(Procedure section, Side side) {
    return section.sentences().stream()
        .flatMap(sentence -> sentence.statements().stream())
        .filter(Statement.Use.class::isInstance)
        .flatMap(use -> side.unit().tokens(use.span()).stream())
        .toList();
  }

  private void compare(Pair pair) {
    Point one = pair.before();
    Point other = pair.after();
    if (!one.context.equals(other.context)
        || one.successors.size() != other.successors.size()
        || one.ranges.size() != other.ranges.size()) {
      throw new Mismatch(name(one) + " would have other targets, or another WHENEVER over it");
    }
    for (int i = 0; i < one.ranges.size(); i++) {
      Range range = other.ranges.get(i);
      perform(one, original.forwarded(one, one.ranges.get(i), range.first()), range);
    }
    for (int i = 0; i < one.successors.size(); i++) {
      follow(one, one.successors.get(i), other.successors.get(i));
    }
  }

  private void perform(Point performer, Range range, Range edited) {
    Point end = after.graph().end(edited.last());
    Point known = returns.putIfAbsent(before.graph().end(range.last()), end);
    if (known != null && known != end) {
      throw new Mismatch(name(performer) + " would return from another procedure");
    }
    follow(performer, before.graph().header(range.first()), after.graph().header(edited.first()));
  }

  private void follow(Point from, Point successor, Point editedSuccessor) {
    Walk walk = original.walk(successor);
    Walk edited = Walk.plain(editedSuccessor);
    if (!walk.ends().isEmpty() || !edited.ends().isEmpty()) {
      stretches.add(new Stretch(from, walk, edited));
    }
    Point one = walk.stop();
    Point other = edited.stop();
    if (one == null) {
      if (walk.circles() && !edited.circles()) {
        throw new Mismatch("the endless loop after " + name(from) + " would end");
      }
    } else if (other == null || !doTheSame(one, other)) {
      throw new Mismatch(
          "after "
              + name(from)
              + ", control would reach "
              + (other == null ? "an endless loop" : name(other))
              + " and not "
              + name(one));
    } else if (seen.add(new Pair(one, other))) {
      pending.add(new Pair(one, other));
    }
  }

  private boolean doTheSame(Point one, Point other) {
    return one.kind == other.kind
        && one.node.getClass() == other.node.getClass()
        && Words.areSame(Words.of(one, before.unit()), Words.of(other, after.unit()));
  }

  private void compareReturns() {
    Map<Point, Point> origins = new HashMap<>();
    returns.forEach(
        (end, edited) -> {
          Point twin = origins.put(edited, end);
          if (twin != null && (fallsThrough(twin) || fallsThrough(end))) {
            throw new Mismatch("two performed ranges would share the end of " + name(edited));
          }
        });
    Predicate<Point> armed =
        end -> returns.containsKey(end) || original.bypassedEnds().contains(end);
    if (original.crossedEnds().stream().anyMatch(armed.or(original.emptyEnds()::contains))) {
      throw new Mismatch("a PERFORM that goes would pass the end of another performed range");
    }
    for (Stretch stretch : stretches) {
      List<Point> expected =
          stretch.before().ends().stream()
              .filter(armed)
              .map(end -> returns.getOrDefault(end, end))
              .toList();
      List<Point> passed = stretch.after().ends().stream().filter(origins::containsKey).toList();
      // Where the original never gets any further, neither does a program that mirrors it.
      boolean cutShort = stretch.before().stop() == null && !stretch.before().circles();
      int length = cutShort ? Math.min(expected.size(), passed.size()) : passed.size();
      if (!expected.equals(passed.subList(0, length))) {
        throw new Mismatch(
            "after " + name(stretch.from()) + ", a PERFORM would return at another place");
      }
    }
  }

  private boolean fallsThrough(Point end) {
    return before.facts().flow().fallsThrough((Procedure) end.node);
  }

  private static String name(Point point) {
    if (point.node instanceof Procedure procedure) {
      return procedure.name().text();
    }
    return point.kind == Point.Kind.FINISH
        ? "the end of the program"
        : Mismatch.quote(point.node.span());
  }
}
