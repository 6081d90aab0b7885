package org.coboldeadcode.ast;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A clause of a SELECT entry, or of an FD, SD, CD or RD entry.
 *
 * @param references the names in it. Some are not data names, such as the device of an ASSIGN.
 */
public record FileClause(Kind kind, List<Reference> references, Span span) implements Node {
  /** The clauses of a SELECT, up to SHARING, and then those of a file description. */
  public enum Kind {
    ASSIGN,
    RESERVE,
    /** With or without the word ORGANIZATION. */
    ORGANIZATION,
    ACCESS_MODE,
    RECORD_KEY,
    ALTERNATE_KEY,
    RELATIVE_KEY,
    FILE_STATUS,
    LOCK_MODE,
    SHARING,
    EXTERNAL,
    GLOBAL,
    BLOCK_CONTAINS,
    /** RECORD CONTAINS, or RECORD IS VARYING. */
    RECORD,
    LABEL_RECORDS,
    VALUE_OF,
    DATA_RECORDS,
    LINAGE,
    RECORDING_MODE,
    CODE_SET,
    REPORT,
    /** PADDING, PASSWORD, RECORD DELIMITER, the clauses of a CD or an RD, and the like. */
    OTHER
  }

  static @Nullable FileClause first(List<FileClause> clauses, Kind kind) {
    return clauses.stream().filter(clause -> clause.kind == kind).findFirst().orElse(null);
  }
}
