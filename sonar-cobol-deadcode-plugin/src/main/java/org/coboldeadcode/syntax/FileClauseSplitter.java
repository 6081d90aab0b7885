package org.coboldeadcode.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.coboldeadcode.ast.FileClause;
import org.coboldeadcode.ast.FileClause.Kind;
import org.coboldeadcode.ast.Reference;
import org.coboldeadcode.ast.Span;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * Splits a SELECT entry or a file description into its clauses. Most of their words are optional,
 * so a word's neighbours decide whether it starts a clause. The words of a clause that is not known
 * stay with the clause before it.
 */
final class FileClauseSplitter {
  private static final Set<String> NOISE = Set.of("IS", "ARE", "MODE");

  /** After these words, RECORD continues a clause: ALTERNATE RECORD KEY, LOCK ON RECORD. */
  private static final Set<String> BEFORE_RECORD =
      Set.of("ORGANIZATION", "ORGANISATION", "ALTERNATE", "ON", "MULTIPLE", "LABEL", "DATA");

  /** After these words, SEQUENTIAL and the like continue a clause. */
  private static final Set<String> BEFORE_ORGANIZATION =
      Set.of("ORGANIZATION", "ORGANISATION", "ACCESS", "LINE", "RECORD", "BINARY");

  /** Words that start a clause of SELECT and that {@link Keywords} reads as names. */
  private static final Set<String> UNRESERVED_STARTERS =
      Set.of("RESERVE", "SHARING", "PADDING", "PASSWORD", "NOMINAL", "ACTUAL");

  private final String indicator;
  private final List<Token> words;

  private FileClauseSplitter(String indicator, List<Token> words) {
    this.indicator = indicator;
    this.words = words;
  }

  /**
   * Splits the words that follow the file's name.
   *
   * @param indicator SELECT, FD, SD, CD or RD
   * @param references the names among the words
   */
  static List<FileClause> split(String indicator, List<Token> words, List<Reference> references) {
    FileClauseSplitter splitter = new FileClauseSplitter(indicator, words);
    List<FileClause> clauses = new ArrayList<>();
    for (int start = 0, end = 1; end <= words.size(); end++) {
      if (end == words.size() || splitter.startedAt(end) != null) {
        Span span = new Span(words.get(start), words.get(end - 1));
        Kind kind = splitter.startedAt(start);
        List<Reference> names =
            references.stream()
                .filter(name -> span.contains(name.span()))
                .filter(name -> kind == null || name.name() != span.first())
                .toList();
        clauses.add(new FileClause(kind == null ? Kind.OTHER : kind, names, span));
        start = end;
      }
    }
    return List.copyOf(clauses);
  }

  /** The kind of clause that starts at this word, or null if none does. */
  private @Nullable Kind startedAt(int at) {
    if (indicator.equals("SELECT")) {
      return inSelect(at);
    }
    // EXTERNAL and GLOBAL may have an IS before them.
    Kind scope =
        switch (text(text(at).equals("IS") ? at + 1 : at)) {
          case "EXTERNAL" -> Kind.EXTERNAL;
          case "GLOBAL" -> Kind.GLOBAL;
          default -> null;
        };
    if (scope != null) {
      return text(at - 1).equals("IS") ? null : scope;
    }
    return indicator.equals("FD") || indicator.equals("SD") ? inDescription(at) : null;
  }

  private @Nullable Kind inSelect(int at) {
    String before = before(at);
    String next = text(at + 1);
    Kind organization = BEFORE_ORGANIZATION.contains(before) ? null : Kind.ORGANIZATION;
    return switch (text(at)) {
      case "ASSIGN" -> Kind.ASSIGN;
      case "RESERVE" -> Kind.RESERVE;
      case "ORGANIZATION", "ORGANISATION" -> Kind.ORGANIZATION;
      case "SEQUENTIAL", "INDEXED" -> organization;
      case "LINE", "BINARY" -> next.equals("SEQUENTIAL") ? organization : null;
      case "RELATIVE" -> organization != null && namesKey(next) ? Kind.RELATIVE_KEY : organization;
      case "ACCESS" -> Kind.ACCESS_MODE;
      case "RECORD" -> BEFORE_RECORD.contains(before) ? null : startedByRecord(next);
      case "ALTERNATE" ->
          text(at - 2).equals("RESERVE") && !next.equals("RECORD") ? null : Kind.ALTERNATE_KEY;
      case "FILE", "SORT" -> next.equals("STATUS") ? Kind.FILE_STATUS : null;
      case "STATUS" -> before.equals("FILE") || before.equals("SORT") ? null : Kind.FILE_STATUS;
      case "LOCK" -> before.equals("WITH") ? null : Kind.LOCK_MODE;
      case "SHARING" -> Kind.SHARING;
      case "PADDING", "PASSWORD", "COLLATING", "NOMINAL", "ACTUAL" -> Kind.OTHER;
      default -> null;
    };
  }

  private static Kind startedByRecord(String next) {
    return switch (next) {
      case "SEQUENTIAL", "BINARY" -> Kind.ORGANIZATION;
      case "DELIMITER" -> Kind.OTHER;
      default -> Kind.RECORD_KEY;
    };
  }

  /** RELATIVE alone gives the organization, while {@code RELATIVE name} gives the key. */
  private static boolean namesKey(String next) {
    return next.equals("KEY")
        || next.equals("IS")
        || !(next.isEmpty() || Keywords.isReserved(next) || UNRESERVED_STARTERS.contains(next));
  }

  private @Nullable Kind inDescription(int at) {
    return switch (text(at)) {
      case "BLOCK" -> Kind.BLOCK_CONTAINS;
      case "RECORD" -> BEFORE_RECORD.contains(before(at)) ? null : Kind.RECORD;
      case "LABEL" -> Kind.LABEL_RECORDS;
      case "VALUE" -> Kind.VALUE_OF;
      case "DATA" -> Kind.DATA_RECORDS;
      case "LINAGE" -> Kind.LINAGE;
      case "RECORDING" -> Kind.RECORDING_MODE;
      case "CODE-SET" -> Kind.CODE_SET;
      case "REPORT", "REPORTS" -> Kind.REPORT;
      default -> null;
    };
  }

  /** The nearest word before this one that is not IS, ARE or MODE. */
  private String before(int at) {
    int index = at - 1;
    while (NOISE.contains(text(index))) {
      index--;
    }
    return text(index);
  }

  private String text(int index) {
    return index >= 0 && index < words.size() ? words.get(index).text() : "";
  }
}
