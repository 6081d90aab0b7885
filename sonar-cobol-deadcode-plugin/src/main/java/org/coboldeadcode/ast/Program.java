package org.coboldeadcode.ast;

import java.util.List;
import java.util.Set;

/**
 * A program or a user-defined function.
 *
 * @param header the PROGRAM-ID paragraph, with any INITIAL, RECURSIVE, COMMON or AS phrase
 * @param attributes what the header says after the name
 * @param dataSections the sections of the DATA DIVISION that have a header, even empty ones
 * @param entries the entries of the ENVIRONMENT and DATA divisions, in source order
 * @param gaps where its text is not known
 */
public record Program(
    String name,
    Span header,
    boolean isFunction,
    boolean isContained,
    Set<Attribute> attributes,
    Set<Entry.Area> dataSections,
    List<Entry> entries,
    ProcedureDivision procedures,
    List<Program> contained,
    List<Gap> gaps,
    Span span)
    implements Node {
  /** A word of the PROGRAM-ID paragraph that bears on how the program is called. */
  public enum Attribute {
    /** Each call finds the program's data and its altered GO TOs in their first state. */
    INITIAL,
    /** It may be called while it is active. */
    RECURSIVE,
    /** The other programs inside its container may call it. */
    COMMON
  }

  /** A program with no attributes and no section headers in its DATA DIVISION. */
  public Program(
      String name,
      Span header,
      boolean isFunction,
      boolean isContained,
      List<Entry> entries,
      ProcedureDivision procedures,
      List<Program> contained,
      List<Gap> gaps,
      Span span) {
    this(
        name,
        header,
        isFunction,
        isContained,
        Set.of(),
        Set.of(),
        entries,
        procedures,
        contained,
        gaps,
        span);
  }

  public boolean is(Attribute attribute) {
    return attributes.contains(attribute);
  }

  public boolean hasSection(Entry.Area area) {
    return dataSections.contains(area);
  }
}
