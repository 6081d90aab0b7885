package org.coboldeadcode.inquiry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.flow.PerformRange;
import org.coboldeadcode.inquiry.ProcedureTransfers.Kind;
import org.coboldeadcode.inquiry.ProcedureTransfers.Transfer;
import org.jspecify.annotations.Nullable;

/**
 * Builds the outline of which procedure performs which. Each PERFORM range is expanded only once.
 * The procedures that it reaches by falling through or by GO TO are listed side by side under it,
 * so that a long chain of them stays flat.
 */
public final class PerformHierarchy {
  private final Flow flow;
  private final ProcedureTransfers transfers;
  private final Map<String, Tree> drawn = new HashMap<>();
  private final BitSet shown = new BitSet();

  private PerformHierarchy(Flow flow) {
    this.flow = flow;
    transfers = new ProcedureTransfers(flow);
  }

  public static Tree of(Flow flow) {
    PerformHierarchy hierarchy = new PerformHierarchy(flow);
    Tree root = new Tree(flow.program().name(), flow.program().header().first().location(), false);
    root.note(flow.doubt() == null ? "" : "nothing is proven dead: " + flow.doubt());
    hierarchy.addRun(root, null, null);
    hierarchy.addRest(root);
    return root;
  }

  /** Adds all that runs from {@code first} on, while the range is the innermost active one. */
  private void addRun(Tree node, @Nullable Procedure first, @Nullable PerformRange range) {
    List<Transfer> onward = new ArrayList<>();
    BitSet reached = new BitSet();
    reached.set(first == null ? 0 : flow.pointOf(first));
    findOnward(first, range, reached, onward);
    for (int i = 0; i < onward.size(); i++) {
      // A GO TO out of the PERFORM range into code that is already shown is not followed, or the
      // whole program would be repeated here.
      int point = flow.pointOf(onward.get(i).target());
      if (isInside(range, point) || !shown.get(point)) {
        findOnward(onward.get(i).target(), range, reached, onward);
      }
    }
    shown.or(reached);
    addCalls(node, first);
    onward.sort((a, b) -> flow.pointOf(a.target()) - flow.pointOf(b.target()));
    for (Transfer step : onward) {
      Procedure target = step.target();
      int point = flow.pointOf(target);
      boolean inside = isInside(range, point);
      boolean starts = first == null && transfers.from(null).contains(step);
      Tree member = nodeOf(target, target.name().text());
      member.note(
          step.kind() == Kind.JUMP ? "by " + step.verb() : starts || inside ? "" : "fallen into");
      drawOnce("procedure " + point, member, () -> addCalls(member, target));
      if (!inside || !transfers.from(target).stream().allMatch(PerformHierarchy::goesOn)) {
        node.add(member);
      }
    }
  }

  private static boolean isInside(@Nullable PerformRange range, int point) {
    return range != null && point >= range.start() && point <= range.end();
  }

  private static boolean goesOn(Transfer transfer) {
    return transfer.kind() == Kind.JUMP || transfer.kind() == Kind.FALL_THROUGH;
  }

  private void findOnward(
      @Nullable Procedure from,
      @Nullable PerformRange range,
      BitSet reached,
      List<Transfer> found) {
    for (Transfer step : transfers.from(from)) {
      int point = flow.pointOf(step.target());
      if (goesOn(step) && step.isLive() && flow.runsUnder(point, range) && !reached.get(point)) {
        reached.set(point);
        found.add(step);
      }
    }
  }

  private void addCalls(Tree node, @Nullable Procedure source) {
    Set<String> listed = new HashSet<>();
    for (Transfer call : transfers.from(source)) {
      String label = labelOf(call);
      if (goesOn(call) || !listed.add(label + call.isLive())) {
        continue;
      }
      Procedure target = call.target();
      if (!call.isLive()) {
        String why = call.kind() == Kind.PERFORM ? "dead " + call.verb() : "never fires";
        node.add(new Tree(label, call.place().location(), true).note(why));
      } else if (call.kind() == Kind.PERFORM) {
        Tree child = node.add(nodeOf(target, label));
        drawOnce(
            "range " + flow.pointOf(target) + label,
            child,
            () -> addRun(child, target, call.range()));
      } else {
        Tree child = node.add(nodeOf(target, label));
        drawOnce(
            "handler " + flow.pointOf(target), child, () -> addRun(child, target, rangeAt(target)));
      }
    }
  }

  /**
   * A HANDLE or WHENEVER label runs inside whichever PERFORM range was active. The first such range
   * is drawn for all of them.
   */
  private @Nullable PerformRange rangeAt(Procedure label) {
    int number = flow.rangeNumbersAt(flow.pointOf(label)).min().orElse(0);
    return number == 0 ? null : flow.ranges().get(number - 1);
  }

  private void drawOnce(String key, Tree node, Runnable draw) {
    Tree earlier = drawn.putIfAbsent(key, node);
    if (earlier == null) {
      draw.run();
    } else if (!earlier.isLeaf()) {
      node.note("see above");
    }
  }

  private static String labelOf(Transfer call) {
    PerformRange range = call.range();
    String name = call.target().name().text();
    if (range != null && range.first().name() != range.last().name()) {
      name += " THRU " + range.last().name();
    }
    return call.isPerformStatement() ? name : call.verb() + " " + name;
  }

  /**
   * Adds the ENTRY statements, then the live procedures that are not yet shown, and then the dead
   * ones.
   */
  private void addRest(Tree root) {
    for (int point : flow.entryPoints()) {
      if (flow.nodeAt(point) instanceof Statement.EntryPoint entry) {
        Procedure holder = flow.procedures().at(entry.span().first());
        Tree node =
            root.add(new Tree("ENTRY " + entry.name(), entry.span().first().location(), false));
        if (holder != null && !shown.get(flow.pointOf(holder))) {
          addRun(node, holder, null);
        } else {
          node.note("see above");
        }
      }
    }
    List<Tree> dead = new ArrayList<>();
    for (Procedure procedure : flow.procedures().all()) {
      if (shown.get(flow.pointOf(procedure)) || transfers.isBareExit(procedure)) {
        continue;
      }
      Tree node = nodeOf(procedure, procedure.name().text());
      if (flow.isWhollyDead(procedure)) {
        Procedure.Section section = flow.procedures().sectionOf(procedure);
        if (procedure instanceof Procedure.Paragraph
            && section != null
            && flow.isWhollyDead(section)) {
          dead.get(dead.size() - 1).add(node.note("dead"));
        } else {
          dead.add(node.note("dead"));
        }
        addCalls(node, procedure);
      } else if (flow.isLive(procedure)) {
        addCalls(root.add(node.note("reached indirectly")), procedure);
      }
    }
    dead.forEach(root::add);
  }

  private Tree nodeOf(Procedure procedure, String label) {
    return new Tree(label, procedure.name().location(), flow.isWhollyDead(procedure));
  }
}
