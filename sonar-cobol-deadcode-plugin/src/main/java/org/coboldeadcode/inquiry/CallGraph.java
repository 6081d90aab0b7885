package org.coboldeadcode.inquiry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.coboldeadcode.estate.Component;
import org.coboldeadcode.estate.Estate;
import org.coboldeadcode.estate.Kind;
import org.coboldeadcode.estate.Link;
import org.coboldeadcode.estate.Use;
import org.coboldeadcode.estate.Use.Strength;
import org.coboldeadcode.inquiry.Drawing.Line;
import org.coboldeadcode.inquiry.Drawing.Look;

/** Draws who starts and calls whom. Copybooks and maps are left to the inventory. */
public final class CallGraph {
  private final Estate estate;
  private final Drawing drawing = new Drawing("Who starts and calls whom (purple: XCTL)");

  private CallGraph(Estate estate) {
    this.estate = estate;
  }

  /** Draws the programs, with all that leads to them and all that they lead to. */
  public static Drawing of(Estate estate, List<Component> programs) {
    CallGraph graph = new CallGraph(estate);
    Set<Component> shown = graph.closure(programs, estate::linksTo, Link::user);
    shown.addAll(graph.closure(programs, estate::linksFrom, Link::target));
    List<Component> ordered = estate.components().stream().filter(shown::contains).toList();
    ordered.forEach(graph::addBox);
    ordered.forEach(graph::addArrows);
    return graph.drawing;
  }

  /** The same as an outline for each entry point, and then for each unused program. */
  public static List<Tree> trees(Estate estate, List<Component> programs) {
    CallGraph graph = new CallGraph(estate);
    Set<Component> leading = graph.closure(programs, estate::linksTo, Link::user);
    Set<Component> drawn = new HashSet<>();
    List<Tree> trees = new ArrayList<>();
    Set<Object> tops = new HashSet<>();
    for (boolean used : List.of(true, false)) {
      for (Component top : estate.components()) {
        boolean isTop =
            used
                ? estate.whyStarted(top) != null
                : !estate.isUsed(top) && top.kind() == Kind.PROGRAM;
        if (isTop && leading.contains(top) && tops.add(keyOf(top))) {
          trees.add(graph.tree(top, "", drawn));
        }
      }
    }
    return trees;
  }

  private Tree tree(Component component, String note, Set<Component> drawn) {
    boolean used = estate.isUsed(component);
    Tree tree =
        new Tree(nameOf(component), component.location(), !used)
            .note(note)
            .note(used ? "" : "unused");
    Map<Object, Link> callees = new LinkedHashMap<>();
    for (Link link : estate.linksFrom(component)) {
      if (isDrawn(link)) {
        callees.merge(keyOf(link.target()), link, (a, b) -> a.use().keepsTarget() ? a : b);
      }
    }
    if (!drawn.add(component)) {
      return tree.note(callees.isEmpty() ? "" : "see above");
    }
    for (Link link : callees.values()) {
      tree.add(
          tree(
              link.target(),
              link.use().keepsTarget() ? label(link.use()) : "from dead code",
              drawn));
    }
    return tree;
  }

  private static String nameOf(Component component) {
    return component.kind() == Kind.PROGRAM || component.kind() == Kind.RESOURCE
        ? component.name()
        : component.toString();
  }

  private Set<Component> closure(
      List<Component> start, Function<Component, List<Link>> links, Function<Link, Component> end) {
    Set<Component> found = new LinkedHashSet<>(start);
    Deque<Component> waiting = new ArrayDeque<>(start);
    while (!waiting.isEmpty()) {
      for (Link link : links.apply(waiting.remove())) {
        if (isDrawn(link) && found.add(end.apply(link))) {
          waiting.add(end.apply(link));
        }
      }
    }
    return found;
  }

  /**
   * Whether the link gets an arrow. A CICS program's RETURN TRANSID to the transaction that starts
   * it gets none, because nearly every program has one.
   */
  private boolean isDrawn(Link link) {
    Use use = link.use();
    boolean returnsToItself =
        use.kind() == Kind.TRANSACTION
            && estate.linksFrom(link.target()).stream()
                .anyMatch(back -> back.target().equals(link.user()));
    return isCall(use) && use.strength() != Strength.MENTION && !returnsToItself;
  }

  private static boolean isCall(Use use) {
    return use.kind() != Kind.COPYBOOK && use.kind() != Kind.MAP && use.kind() != Kind.PROC;
  }

  private void addBox(Component component) {
    String label = nameOf(component);
    if (!estate.isUsed(component)) {
      drawing.box(keyOf(component), label + "\n(unused)", Look.DEAD);
    } else {
      Look look = estate.whyStarted(component) != null ? Look.START : Look.PLAIN;
      drawing.box(keyOf(component), label, look);
    }
  }

  /** A transaction or resource that several regions define is one box. */
  private static Object keyOf(Component component) {
    return component.kind() == Kind.TRANSACTION || component.kind() == Kind.RESOURCE
        ? component.toString()
        : component;
  }

  private void addArrows(Component user) {
    for (Link link : estate.linksFrom(user)) {
      if (isDrawn(link)) {
        boolean live = estate.isLive(link);
        Line line = link.use().strength() == Strength.POSSIBLE ? Line.INDIRECT : Line.CALL;
        // CICS programs XCTL to each other so often that labels would hide the arrows, so a colour
        // says it.
        boolean handsOver = live && line == Line.CALL && link.use().verb().equals("XCTL");
        drawing.arrow(
            keyOf(user),
            keyOf(link.target()),
            handsOver ? Line.HAND_OVER : live ? line : Line.DEAD,
            handsOver ? "" : label(link.use()));
      }
    }
    for (Use use : estate.missingFrom(user)) {
      if (use.kind() == Kind.PROGRAM && !SystemSuppliedNames.include(use)) {
        drawing.box(use.name(), use.name() + "\n(no source)", Look.MISSING);
        drawing.arrow(keyOf(user), use.name(), Line.CALL, label(use));
      }
    }
  }

  /**
   * The label of an arrow. A plain CALL, LINK or EXEC PGM has none, and the data item of a dynamic
   * CALL is left to the inventory.
   */
  private static String label(Use use) {
    String verb = use.verb();
    if (use.strength() == Strength.POSSIBLE) {
      return "perhaps";
    }
    return Set.of("CALL", "LINK", "EXEC", "PROGRAM", "PGMNAME").contains(verb) ? "" : verb;
  }
}
