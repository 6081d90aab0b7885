package org.coboldeadcode.symbols;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * Collects the words of the SQL that stays in a file, to tell which DECLARE CURSOR and DECLARE
 * TABLE blocks it still needs.
 */
final class SqlNameUsage {
  private final Set<String> executed = new HashSet<>();
  private final Set<String> selected = new HashSet<>();

  void add(Statement.Sql sql) {
    if (declaredTable(sql) == null) {
      for (Token word : sql.span().first().parts()) {
        (declaresCursor(sql) ? selected : executed).add(plain(word));
      }
    }
  }

  static boolean declaresCursor(Statement.Sql sql) {
    return sql.cursor() != null && sql.command().equals("DECLARE");
  }

  boolean isUnusedCursor(Statement.Sql sql) {
    Token cursor = sql.cursor();
    return cursor != null && declaresCursor(sql) && !executed.contains(plain(cursor));
  }

  boolean isUnusedTable(Statement.Sql sql) {
    String table = declaredTable(sql);
    return table != null && !executed.contains(table) && !selected.contains(table);
  }

  private static @Nullable String declaredTable(Statement.Sql sql) {
    if (sql.isExecutable() || sql.cursor() != null || !sql.command().equals("DECLARE")) {
      return null;
    }
    List<Token> words = sql.span().first().parts();
    for (int i = 1; i < words.size(); i++) {
      if (words.get(i).is("TABLE")) {
        return plain(words.get(i - 1));
      }
    }
    return null;
  }

  /** A name without its schema or its quotes. */
  private static String plain(Token word) {
    String text = word.text();
    return text.substring(text.lastIndexOf('.') + 1).replace("\"", "").toUpperCase(Locale.ROOT);
  }
}
