package org.coboldeadcode.verify;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.Statement;
import org.jspecify.annotations.Nullable;

/** A place that control can be at. Points compare by identity. */
final class Point {
  /** What happens at a point. */
  enum Kind {
    /** A statement that does or decides something; for a loop, its first test. */
    STEP,
    /** The test of one WHEN of an EVALUATE. The successors are for a match and for none. */
    WHEN,
    /** The test after the body of a loop. */
    REPEAT,
    /** The body of a loop that performs procedures. */
    CALL,
    /** A header, or a statement that only passes control on. It has one successor. */
    PASS,
    /** The end of a procedure, where a PERFORM may return. It has one successor. */
    END,
    /** The end of the program. */
    FINISH,
    /** Where the run-time system takes control from, with no statement to show when. */
    INTERRUPT
  }

  /** A procedure that a statement names for later, as HANDLE and ALTER do. */
  record Label(ProcedureName name, Point header) {}

  final int number;
  final Kind kind;

  /** The statement, WHEN, procedure or program that it stands for. */
  final Node node;

  /** The statement that it is part of. */
  final @Nullable Statement statement;

  /** Its branches and targets, then the point below it. */
  final List<Point> successors = new ArrayList<>(2);

  /** Where only some builds, or some compilers, go from here. */
  final List<Point> byways = new ArrayList<>(0);

  /** What it runs on into under GnuCOBOL; see {@link Quirks#runningOn}. */
  final List<Point> runsOn = new ArrayList<>(0);

  final List<Performed> routines = new ArrayList<>(0);
  final List<Label> labels = new ArrayList<>(0);

  /** False when the last successor only stands below it, and control cannot go straight there. */
  boolean goesOn = true;

  /** Whether the program can return to its caller here. */
  boolean leaves;

  /** What decides its meaning besides its words: the WHENEVERs in force, the targets of names. */
  String context = "";

  Point(int number, Kind kind, Node node, @Nullable Statement statement) {
    this.number = number;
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

  /** Where its routines return to. A SORT or a READ may run them again, so they return to it. */
  Point resumption() {
    return node instanceof Statement.Perform ? next() : this;
  }

  boolean isVerb(String one, String other) {
    return node instanceof Statement.Action action
        && (action.verb().equals(one) || action.verb().equals(other));
  }

  /** The statement whose operands are read and written here, or null. */
  @Nullable Statement actor() {
    return kind == Kind.WHEN || kind == Kind.CALL ? null : statement;
  }
}
