package org.coboldeadcode.inquiry;

import java.util.List;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.flow.Flow;
import org.coboldeadcode.inquiry.Drawing.Line;
import org.coboldeadcode.inquiry.Drawing.Look;
import org.coboldeadcode.inquiry.ProcedureTransfers.Transfer;
import org.coboldeadcode.report.Plain;
import org.jspecify.annotations.Nullable;

/** Draws how control passes between the procedures of programs. */
public final class FlowChart {
  private static final String KEY =
      "blue: PERFORM, purple: GO TO, orange: falls through, red: dead";

  private final Flow flow;
  private final ProcedureTransfers transfers;
  private final Drawing drawing;

  private FlowChart(Flow flow, Drawing drawing) {
    this.flow = flow;
    this.drawing = drawing;
    transfers = new ProcedureTransfers(flow);
  }

  public static Drawing of(List<Flow> programs) {
    List<String> names = programs.stream().map(flow -> flow.program().name()).toList();
    Drawing drawing = new Drawing("Control flow of " + String.join(", ", names) + "\n" + KEY);
    programs.forEach(flow -> new FlowChart(flow, drawing).draw());
    return drawing;
  }

  private void draw() {
    List<Sentence> opening = flow.program().procedures().opening();
    drawing.box(keyOf(null), flow.program().name() + deadIn(opening), Look.START);
    for (Procedure procedure : flow.procedures().all()) {
      String label = procedure.name() + (procedure instanceof Procedure.Section ? " SECTION" : "");
      if (transfers.isBareExit(procedure)) {
        continue;
      }
      if (flow.isWhollyDead(procedure)) {
        drawing.box(
            keyOf(procedure),
            label + (flow.doubt() == null ? "\n(dead)" : "\n(dead, not proven)"),
            Look.DEAD);
      } else if (flow.isLive(procedure)
          || !procedure.sentences().isEmpty()
          || procedure instanceof Procedure.Paragraph) {
        drawing.box(keyOf(procedure), label + deadIn(procedure.sentences()), Look.PLAIN);
      }
    }
    for (int point : flow.entryPoints()) {
      if (flow.nodeAt(point) instanceof Statement.EntryPoint entry) {
        Object key = entry.span().first();
        drawing.box(key, "ENTRY " + entry.name(), Look.START);
        drawing.arrow(key, keyOf(flow.procedures().at(entry.span().first())), Line.CALL, "");
      }
    }
    addArrows(null);
    flow.procedures().all().forEach(this::addArrows);
  }

  private String deadIn(List<Sentence> sentences) {
    int[] dead = {0};
    Sentence.forEachStatement(
        sentences, each -> dead[0] += each.isExecutable() && !flow.isLive(each) ? 1 : 0);
    return dead[0] == 0 ? "" : "\n(" + Plain.count(dead[0], "dead statement") + ")";
  }

  private void addArrows(@Nullable Procedure source) {
    if (source instanceof Procedure.Section section && flow.isWhollyDead(section)) {
      section
          .paragraphs()
          .forEach(part -> drawing.arrow(keyOf(section), keyOf(part), Line.DEAD, ""));
    }
    for (Transfer transfer : transfers.from(source)) {
      Line line =
          switch (transfer.kind()) {
            case PERFORM -> Line.CALL;
            case JUMP -> Line.JUMP;
            case HANDLER -> Line.INDIRECT;
            // A section, or the start of the program, always runs on into its first paragraph, so
            // that is not drawn as a fall-through.
            case FALL_THROUGH ->
                source instanceof Procedure.Paragraph ? Line.FALL_THROUGH : Line.CALL;
          };
      String label = line == Line.FALL_THROUGH ? "falls through" : transfer.verb();
      drawing.arrow(
          keyOf(source),
          keyOf(transfer.target()),
          transfer.isLive() ? line : Line.DEAD,
          transfer.isPerformStatement() ? "" : label);
    }
  }

  /** Tokens compare by identity, whereas hashing a node walks its tree. */
  private Object keyOf(@Nullable Procedure procedure) {
    return procedure == null ? flow : procedure.name();
  }
}
