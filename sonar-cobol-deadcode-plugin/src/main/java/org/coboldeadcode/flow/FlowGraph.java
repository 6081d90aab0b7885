package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.ast.Branch;
import org.coboldeadcode.ast.Node;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Program;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** The points of a program, and the edges that its text alone gives. */
final class FlowGraph {
  static final int ENTRY = 0;
  static final int EXIT = 1;

  /** Stands for every moment of a run: it is reached under each PERFORM that is. */
  static final int ANY_TIME = 2;

  /** Keeps the USE sections live whether or not an I/O statement is. */
  static final int DECLARATIVES = 3;

  /** A place that control can be at. */
  static final class Point {
    final @Nullable Node node;
    final Flow.Role role;
    final ArrayList<Edge> edges = new ArrayList<>(2);

    /**
     * A header's end, a loop's later test, where a call point resumes, or where an end falls to.
     */
    int partner = -1;

    @Nullable PerformRange range;

    Point(@Nullable Node node, Flow.Role role) {
      this.node = node;
      this.role = role;
    }
  }

  final ArrayList<Point> points = new ArrayList<>();
  final List<PerformRange> ranges = new ArrayList<>();
  final List<Integer> entries = new ArrayList<>(List.of(ENTRY));
  final List<Statement.Alter> alters = new ArrayList<>();

  /** The CICS commands, and the CALLs that may run those of another program in the nest. */
  final List<Statement> commands = new ArrayList<>();

  /** The call points of input and output procedures. */
  final List<Integer> sortCalls = new ArrayList<>();

  /** The points of RELEASE and RETURN. */
  final BitSet sortTransfers = new BitSet();

  /** Where each RETURN, XCTL and SEND PAGE RELEASE would go on, by its point. */
  final Map<Integer, Integer> afterFailure = new HashMap<>();

  private final Map<Long, PerformRange> rangesByEnds = new HashMap<>();
  private final int firstToken;
  private final int[] pointOfToken;

  FlowGraph(Program program) {
    firstToken = program.span().first().index();
    pointOfToken = new int[program.span().last().index() - firstToken + 1];
    for (int i = 0; i <= DECLARATIVES; i++) {
      add(null, Flow.Role.PROGRAM);
    }
  }

  int add(@Nullable Node node, Flow.Role role) {
    points.add(new Point(node, role));
    return points.size() - 1;
  }

  /** Adds the point that {@link #pointOf} gives for the node. */
  int addOwn(Node node, Token first, Flow.Role role) {
    int point = add(node, role);
    if (!sharesFirstToken(node)) {
      pointOfToken[first.index() - firstToken] = point;
    }
    return point;
  }

  /** The point of a statement, a branch or a header; {@link #ENTRY} for a declaration. */
  int pointOf(Node node) {
    if (node instanceof Branch branch) {
      return pointOfToken[branch.head().first().index() - firstToken]
          + (sharesFirstToken(branch) ? 1 : 0);
    }
    return pointOfToken[node.span().first().index() - firstToken];
  }

  /** These branches open with their statement's verb, and take the point after its own. */
  private static boolean sharesFirstToken(Node node) {
    return node instanceof Branch branch
        && (branch.kind() == Branch.Kind.THEN || branch.kind() == Branch.Kind.BODY);
  }

  int endOf(Procedure procedure) {
    return points.get(pointOf(procedure)).partner;
  }

  void link(int from, int to, Edge.Kind kind) {
    points.get(from).edges.add(new Edge(from, to, kind));
  }

  PerformRange range(Procedure first, Procedure last) {
    int start = pointOf(first);
    int end = endOf(last);
    return rangesByEnds.computeIfAbsent(
        (long) start * Integer.MAX_VALUE + end,
        key -> {
          ranges.add(new PerformRange(ranges.size() + 1, first, last, start, end));
          return ranges.get(ranges.size() - 1);
        });
  }
}
