package org.coboldeadcode.ast;

import java.util.ArrayList;
import java.util.List;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/** An entry of the ENVIRONMENT or DATA division. Its span includes its period. */
public sealed interface Entry extends Node {
  /** The part of the program that a data description stands in. */
  enum Area {
    FILE,
    WORKING_STORAGE,
    LOCAL_STORAGE,
    LINKAGE,
    COMMUNICATION,
    REPORT,
    SCREEN,
    /** A section of some dialect, such as THREAD-LOCAL-STORAGE or CONSTANT. */
    OTHER
  }

  /** Every name that it mentions other than its own. Some are not data names. */
  List<Reference> references();

  /**
   * A sentence of the ENVIRONMENT DIVISION other than a SELECT.
   *
   * @param paragraph SPECIAL-NAMES, I-O-CONTROL and so on
   */
  record Environment(String paragraph, List<Reference> references, Span span) implements Entry {}

  /** A SELECT entry. */
  record FileControl(Token name, List<FileClause> clauses, List<Reference> references, Span span)
      implements Entry {
    /** An entry whose clauses are not known. */
    public FileControl(Token name, List<Reference> references, Span span) {
      this(name, List.of(), references, span);
    }

    /** The first clause of this kind, or null. */
    public @Nullable FileClause clause(FileClause.Kind kind) {
      return FileClause.first(clauses, kind);
    }
  }

  /**
   * An FD, SD, CD or RD entry. The data descriptions that follow it are its records.
   *
   * @param indicator FD, SD, CD or RD
   */
  record FileDescription(
      String indicator, Token name, List<FileClause> clauses, List<Reference> references, Span span)
      implements Entry {
    /** An entry whose clauses are not known. */
    public FileDescription(String indicator, Token name, List<Reference> references, Span span) {
      this(indicator, name, List.of(), references, span);
    }

    /** The first clause of this kind, or null. */
    public @Nullable FileClause clause(FileClause.Kind kind) {
      return FileClause.first(clauses, kind);
    }
  }

  /**
   * An entry with a level number. Entries are flat: the level numbers give the hierarchy.
   *
   * @param name null for FILLER and for an entry with no name
   */
  record DataDescription(
      Area area, int level, @Nullable Token name, List<Clause> clauses, Span span)
      implements Entry {
    /** The first clause of this kind, or null. */
    public @Nullable Clause clause(Clause.Kind kind) {
      for (int i = 0, size = clauses.size(); i < size; i++) {
        Clause clause = clauses.get(i);
        if (clause.kind() == kind) {
          return clause;
        }
      }
      return null;
    }

    @Override
    public List<Reference> references() {
      List<Reference> references = new ArrayList<>();
      for (Clause clause : clauses) {
        if (clause.kind() != Clause.Kind.INDEXED_BY) {
          for (Expression operand : clause.operands()) {
            operand.forEachReference(references::add);
          }
        }
      }
      return references;
    }
  }

  /** An EXEC block among the entries: DECLARE CURSOR, WHENEVER and the like. */
  record Embedded(Statement.Exec block, Span span) implements Entry {
    @Override
    public List<Reference> references() {
      return block.references();
    }
  }

  /** A missing copybook or an entry that was not understood. It may continue the record above. */
  record Unknown(Span span) implements Entry {
    @Override
    public List<Reference> references() {
      return List.of();
    }
  }
}
