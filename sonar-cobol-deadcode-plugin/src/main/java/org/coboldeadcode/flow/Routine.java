package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.coboldeadcode.ast.Procedure;
import org.coboldeadcode.ast.Sentence;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.ast.Statement;
import org.jspecify.annotations.Nullable;

/**
 * A performed range that can be treated as a subroutine. From outside, only PERFORMs of exactly
 * this range name any part of it, and they all stand in the same member as the range.
 *
 * @param parts its sections and paragraphs in source order
 * @param statements those directly under its headers
 * @param performs its PERFORMs, of which at least one is live
 */
public record Routine(
    PerformRange range,
    List<Procedure> parts,
    List<Statement> statements,
    List<Statement.Perform> performs) {
  /** The routines of a program, in source order. */
  public static List<Routine> allOf(Flow flow) {
    List<Routine> routines = new ArrayList<>();
    for (PerformRange range : flow.ranges()) {
      Routine routine = flow.callsOf(range).isEmpty() ? null : of(range, flow);
      if (routine != null) {
        routines.add(routine);
      }
    }
    routines.sort(Comparator.comparingInt(routine -> routine.range.start()));
    return routines;
  }

  private static @Nullable Routine of(PerformRange range, Flow flow) {
    List<Procedure> parts = partsOf(range, flow);
    if (parts.isEmpty()) {
      return null;
    }
    Routine routine = new Routine(range, parts, new ArrayList<>(), new ArrayList<>());
    for (Procedure part : parts) {
      for (Procedures.Mention mention : flow.procedures().mentionsOf(part)) {
        if (!routine.admits(mention, flow)) {
          return null;
        }
      }
      routine.statements.addAll(Sentence.statementsOf(part.sentences()));
    }
    for (Procedures.Mention mention : flow.procedures().mentionsOf(range.first())) {
      if (mention.statement() instanceof Statement.Perform perform
          && perform.range().from().name() == mention.name().name()) {
        routine.performs.add(perform);
      }
    }
    return routine.performs.isEmpty() || !routine.span().isStoredInOnePiece() ? null : routine;
  }

  /**
   * The sections and paragraphs of the range. There are none when it is reversed, or takes in only
   * part of a section.
   */
  private static List<Procedure> partsOf(PerformRange range, Flow flow) {
    List<Procedure> parts = new ArrayList<>();
    boolean ofSections = range.first() instanceof Procedure.Section;
    if (range.isReversed() || ofSections != range.last() instanceof Procedure.Section) {
      return parts;
    }
    Procedure part = flow.procedures().at(range.last().span().last());
    while (part != null && flow.pointOf(part) >= range.start()) {
      if (part instanceof Procedure.Section && !ofSections) {
        return List.of();
      }
      parts.add(part);
      part = flow.procedures().before(part);
    }
    Collections.reverse(parts);
    return parts;
  }

  private boolean admits(Procedures.Mention mention, Flow flow) {
    Statement statement = mention.statement();
    if (span().contains(statement.span())) {
      return statement instanceof Statement.GoTo;
    }
    return statement instanceof Statement.Perform
        && flow.rangeAt(flow.pointOf(statement) + 1).map(PerformRange::number).orElse(0)
            == range.number()
        && statement.span().first().inclusion() == range.first().name().inclusion();
  }

  public Span span() {
    return range.first().span().through(range.last().span());
  }

  public String name() {
    return range.first().name().text();
  }

  /** Its outermost procedures, which hold all the rest. */
  public List<Procedure> procedures() {
    return parts.stream().filter(range.first().getClass()::isInstance).toList();
  }
}
