package org.coboldeadcode.fix.verify;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.jspecify.annotations.Nullable;

/** A place that control can be at. Points compare by identity. */
final class Point {
  /** What happens at a point. */
  enum Kind {
    /** A statement that does or decides something. */
    STEP,
    /** The test of one WHEN of an EVALUATE. The successors are for a match and for none. */
    WHEN,
    /** The test after the body of a loop. */
    REPEAT,
    /** A header, or a statement that only passes control on. It has one successor. */
    PASS,
    /** The end of a procedure, where a PERFORM may return. It has one successor. */
    END,
    /** The end of the program. */
    FINISH
  }

  /** The procedures that a statement performs. */
  record Range(Procedure first, Procedure last) {}

  final Kind kind;

  /** The statement, WHEN, procedure or program that it stands for. */
  final Node node;

  /** The statement that it is part of. */
  final @Nullable Statement statement;

  final List<Point> successors = new ArrayList<>(2);
  final List<Range> ranges = new ArrayList<>(0);

  /** The options of an EXEC block that the edit takes out, and that had no effect. */
  final List<Span> omitted = new ArrayList<>(0);

  /** What decides its meaning besides its words: the WHENEVERs in force, the targets of names. */
  String context = "";

  Point(Kind kind, Node node, @Nullable Statement statement) {
    this.kind = kind;
    this.node = node;
    this.statement = statement;
  }

  Point to(Point successor) {
    successors.add(successor);
    return this;
  }

  /** Where control goes on: for a step, the statement after it or, for an IF, its ELSE. */
  Point next() {
    return successors.get(successors.size() - 1);
  }
}
