package org.coboldeadcode.flow;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.coboldeadcode.ast.Cause;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Finds control flow that is legal but seldom what its author meant: falling through into a
 * performed paragraph, and breaking the nesting of PERFORMs.
 */
public final class Hazards {
  private final Flow flow;
  private final ForwardPaths mainLine;
  private final List<PerformRange> ranges;
  private final Map<Integer, ForwardPaths> trails = new HashMap<>();

  public Hazards(Flow safe) {
    Set<Edge> unmeant = stepsPastAnExit(safe);
    flow = unmeant.isEmpty() ? safe : safe.without(unmeant);
    mainLine = new ForwardPaths(flow, flow.entryPoints(), -1);
    ranges = flow.ranges().stream().filter(range -> !flow.callsOf(range).isEmpty()).toList();
  }

  /**
   * The edges past EXIT PROGRAM, which does nothing in a main program, and past a CICS RETURN or
   * XCTL that fails. They keep the code below live, but the author meant control to stop there, so
   * they are no hazard.
   */
  private static Set<Edge> stepsPastAnExit(Flow flow) {
    Set<Edge> steps = new HashSet<>();
    for (int point = 0; point < flow.size(); point++) {
      Statement statement = flow.statementAt(point);
      if (statement != null
          && (Idle.is(statement, Statement.Control.Kind.EXIT_PROGRAM)
              || (statement instanceof Statement.Cics cics && CicsCommands.leavesProgram(cics)))) {
        flow.successors(point).stream()
            .filter(edge -> edge.kind() == Edge.Kind.NEXT)
            .forEach(steps::add);
      }
    }
    return steps;
  }

  /** Where control runs on into a performed procedure, or off the end of the program. */
  public List<Fall> falls() {
    return new FallThroughFinder(this).find();
  }

  /**
   * The GO TOs and PERFORMs that keep a range from running from top to bottom and then returning.
   */
  public List<Escape> escapes() {
    return new PerformEscapeFinder(this).find();
  }

  Flow flow() {
    return flow;
  }

  ForwardPaths mainLine() {
    return mainLine;
  }

  /** The ranges that live code performs. */
  List<PerformRange> ranges() {
    return ranges;
  }

  ForwardPaths trailOf(PerformRange range) {
    return trails.computeIfAbsent(
        range.number(), number -> new ForwardPaths(flow, List.of(range.start()), range.end()));
  }

  /** A live statement that performs the range. */
  Cause performer(PerformRange range) {
    return performerAt(flow.callsOf(range).stream().min(Integer::compare).orElseThrow());
  }

  Cause performerAt(int call) {
    Node node = Objects.requireNonNull(flow.nodeAt(call));
    Span span = node instanceof Procedure section ? section.header() : node.span();
    return new Cause(span, flow.rangeAt(call).orElseThrow().name() + " is performed here.");
  }

  /**
   * Control runs on where it should have stopped.
   *
   * @param from the header of the procedure, or of the division, that it runs on from
   * @param into null for the end of the program
   * @param under the range that is active, or null on the main line
   * @param afterCall whether a CALL, which may be that of an abend routine, runs last
   */
  public record Fall(
      Span from,
      @Nullable Procedure into,
      @Nullable PerformRange under,
      boolean afterCall,
      List<Cause> path) {}

  /**
   * A statement that breaks the nesting of PERFORMs.
   *
   * @param other for an overlap, the other range; else the same
   */
  public record Escape(
      Kind kind, Statement statement, PerformRange range, PerformRange other, List<Cause> path) {
    /** How the statement breaks the nesting. */
    public enum Kind {
      GO_TO,
      OVERLAP,
      REVERSED,
      RECURSION
    }
  }
}
