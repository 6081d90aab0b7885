package org.coboldeadcode.inquiry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.ProcedureName;
import org.coboldeadcode.ast.ProcedureRange;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Edge;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.flow.PerformRange;
import org.coboldeadcode.flow.Procedures;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** The ways in which control passes from one procedure of a program to another, live or dead. */
final class ProcedureTransfers {
  /** How control passes. */
  enum Kind {
    PERFORM,
    JUMP,
    FALL_THROUGH,
    /** HANDLE, WHENEVER or USE. */
    HANDLER
  }

  /**
   * One way.
   *
   * @param verb the COBOL words that make it, such as GO TO or WHENEVER
   * @param range for a PERFORM, what it runs
   */
  record Transfer(
      Kind kind,
      String verb,
      Procedure target,
      @Nullable PerformRange range,
      Token place,
      boolean isLive) {
    /** Whether it is a PERFORM statement, not a SORT or MERGE that runs a procedure. */
    boolean isPerformStatement() {
      return verb.equals("PERFORM");
    }
  }

  private static final int START = -1;

  private final Flow flow;
  private final Map<Integer, List<Transfer>> bySource = new HashMap<>();
  private final Map<List<Integer>, PerformRange> ranges = new HashMap<>();
  private final BitSet handled = new BitSet();
  private final BitSet rangeEnds = new BitSet();

  ProcedureTransfers(Flow flow) {
    this.flow = flow;
    for (PerformRange range : flow.ranges()) {
      ranges.put(List.of(range.start(), range.end()), range);
      if (range.start() != flow.pointOf(range.last())) {
        rangeEnds.set(flow.pointOf(range.last()));
      }
    }
    addImplicit();
    for (Procedure procedure : flow.procedures().all()) {
      flow.procedures().mentionsOf(procedure).forEach(mention -> add(mention, procedure));
    }
    Comparator<Transfer> inSource = Comparator.comparingInt(transfer -> transfer.place().index());
    bySource.values().forEach(transfers -> transfers.sort(inSource));
  }

  /** What leaves a procedure's own sentences; for null, those before the first header. */
  List<Transfer> from(@Nullable Procedure source) {
    return bySource.getOrDefault(keyOf(source), List.of());
  }

  /**
   * Whether the paragraph holds only EXIT and ends a PERFORM ... THRU range. Drawings leave such
   * paragraphs out.
   */
  boolean isBareExit(Procedure procedure) {
    return rangeEnds.get(flow.pointOf(procedure))
        && procedure instanceof Procedure.Paragraph
        && Sentence.statementsOf(procedure.sentences()).stream()
            .allMatch(
                each ->
                    each instanceof Statement.Control exit
                        && exit.kind() == Statement.Control.Kind.EXIT)
        && from(procedure).isEmpty();
  }

  private int keyOf(@Nullable Procedure source) {
    return source == null ? START : flow.pointOf(source);
  }

  private void add(@Nullable Procedure source, Transfer transfer) {
    bySource.computeIfAbsent(keyOf(source), key -> new ArrayList<>()).add(transfer);
  }

  /** Adds the transfers that no statement spells out. */
  private void addImplicit() {
    BitSet fallenInto = new BitSet();
    for (int point = 0; point < flow.size(); point++) {
      for (Edge edge : flow.successors(point)) {
        switch (edge.kind()) {
          case HANDLE, WHENEVER ->
              handled.set(flow.rangeAt(edge.to()).map(PerformRange::start).orElse(edge.to()));
          case JUMP -> {
            // NEXT SENTENCE, EXIT PARAGRAPH and EXIT SECTION can lead into the next procedure
            // without naming it, so they count as falling through.
            if (!(flow.nodeAt(point) instanceof Statement.GoTo)) {
              fallenInto.set(edge.to());
            }
          }
          case NEXT, NO_BRANCH, FALL_THROUGH, RETURN, OTHER_BUILD -> fallenInto.set(edge.to());
          default -> {}
        }
      }
    }
    List<Procedure> main = flow.program().procedures().procedures();
    for (Procedure procedure : flow.procedures().all()) {
      if (fallenInto.get(flow.pointOf(procedure))) {
        boolean isFirst = !main.isEmpty() && main.get(0).name() == procedure.name();
        add(
            isFirst ? null : flow.procedures().before(procedure),
            new Transfer(Kind.FALL_THROUGH, "", procedure, null, procedure.name(), true));
      }
    }
    for (Procedure section : flow.program().procedures().declaratives()) {
      add(null, new Transfer(Kind.HANDLER, "USE", section, null, section.name(), true));
    }
  }

  private void add(Procedures.Mention mention, Procedure target) {
    Statement statement = mention.statement();
    Token name = mention.name().name();
    if (!name.is(target.name().text()) || statement instanceof Statement.Use) {
      return;
    }
    Procedure source = flow.procedures().at(statement.span().first());
    boolean live = flow.isLive(statement);
    if (statement instanceof Statement.Exec) {
      boolean sql = statement instanceof Statement.Sql;
      boolean fires = (sql ? flow.mustStay(statement) : live) && handled.get(flow.pointOf(target));
      add(
          source,
          new Transfer(Kind.HANDLER, sql ? "WHENEVER" : "HANDLE", target, null, name, fires));
    } else if (statement instanceof Statement.GoTo) {
      add(source, new Transfer(Kind.JUMP, "GO TO", target, null, name, live));
    } else if (statement instanceof Statement.Alter alter) {
      addAltered(alter, mention.name(), target);
    }
    for (ProcedureRange range : performedBy(statement)) {
      for (Procedure last :
          range.from().name() == name ? endsOf(range, target) : List.<Procedure>of()) {
        PerformRange performed = ranges.get(List.of(flow.pointOf(target), flow.endOf(last)));
        add(source, new Transfer(Kind.PERFORM, statement.verb(), target, performed, name, live));
      }
    }
  }

  /**
   * For {@code ALTER A TO PROCEED TO B}, adds a jump from A to B, wherever the ALTER itself stands.
   */
  private void addAltered(Statement.Alter alter, ProcedureName name, Procedure target) {
    for (Statement.Alter.Pair pair : alter.pairs()) {
      if (!pair.target().equals(name)) {
        continue;
      }
      for (Procedure altered : flow.procedures().resolve(pair.altered())) {
        boolean live = flow.isLive(alter) && flow.isLive(altered);
        add(altered, new Transfer(Kind.JUMP, "altered GO TO", target, null, name.name(), live));
      }
    }
  }

  private List<Procedure> endsOf(ProcedureRange range, Procedure first) {
    return range.thru() == null ? List.of(first) : flow.procedures().resolve(range.thru());
  }

  private static List<ProcedureRange> performedBy(Statement statement) {
    if (statement instanceof Statement.Perform perform) {
      return List.of(perform.range());
    }
    return statement instanceof Statement.Action action ? action.performed() : List.of();
  }
}
