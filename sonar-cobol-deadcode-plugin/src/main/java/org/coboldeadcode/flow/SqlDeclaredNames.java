package org.coboldeadcode.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.coboldeadcode.ast.Statement;
import org.coboldeadcode.preprocess.Token;
import org.jspecify.annotations.Nullable;

/**
 * Finds the SQL blocks that declare a name which other blocks use: DECLARE or ALLOCATE for a
 * cursor, and PREPARE for a statement. The precompiler rejects an undeclared name, whether or not
 * the declaration ever runs.
 */
public final class SqlDeclaredNames {
  /** The words of these commands name tables and columns, and a cursor only after CURRENT OF. */
  private static final Set<String> ON_TABLES =
      Set.of("SELECT", "INSERT", "UPDATE", "DELETE", "MERGE", "WITH");

  private SqlDeclaredNames() {}

  /** Among the blocks of a file, those that declare a name for the blocks that stay. */
  public static List<Statement.Sql> declarationsFor(
      List<Statement.Sql> blocks, Predicate<Statement.Sql> stays) {
    List<Statement.Sql> users = new ArrayList<>(blocks.stream().filter(stays).toList());
    Set<String> used = new HashSet<>();
    users.stream().filter(Statement::isExecutable).forEach(block -> used.addAll(namesIn(block)));
    List<Statement.Sql> needed = new ArrayList<>();
    for (Statement.Sql block : blocks) {
      if (!block.isExecutable() && block.cursor() != null && used.contains(declaredBy(block))) {
        needed.add(block);
      }
    }
    users.removeIf(block -> !block.isExecutable());
    users.addAll(needed);
    Map<String, Integer> firstUse = new HashMap<>();
    Map<String, Integer> firstDeclaration = new HashMap<>();
    for (Statement.Sql user : users) {
      int place = user.span().first().index();
      // DECLARE CURSOR FOR a statement usually stands above the PREPARE of that statement, so its
      // position does not count as a use.
      int usePlace = user.isExecutable() ? place : Integer.MAX_VALUE;
      namesIn(user).forEach(name -> firstUse.merge(name, usePlace, Math::min));
      firstDeclaration.merge(String.valueOf(declaredBy(user)), place, Math::min);
    }
    for (Statement.Sql block : blocks) {
      String name = block.isExecutable() && !stays.test(block) ? declaredBy(block) : null;
      Integer use = name == null ? null : firstUse.get(name);
      Integer other = name == null ? null : firstDeclaration.get(name);
      if (use != null && (other == null || (other > use && block.span().first().index() < use))) {
        needed.add(block);
      }
    }
    return needed;
  }

  /** The cursor or statement that the block declares, or null. */
  public static @Nullable String declaredBy(Statement.Sql block) {
    Token cursor = block.cursor();
    if (block.command().equals("PREPARE")) {
      List<Token> words = block.span().first().parts();
      for (int at = 1; at < words.size(); at++) {
        if (words.get(at - 1).is("PREPARE")) {
          return words.get(at).isWord() ? words.get(at).text() : null;
        }
      }
    }
    boolean declares = block.command().equals("DECLARE") || block.command().equals("ALLOCATE");
    return declares && cursor != null ? cursor.text() : null;
  }

  private static Set<String> namesIn(Statement.Sql block) {
    Set<String> names = new HashSet<>();
    Token cursor = block.cursor();
    if (cursor != null) {
      names.add(cursor.text());
    }
    List<Token> words = block.span().first().parts();
    for (int at = 1; at < words.size() && !ON_TABLES.contains(words.get(at).text()); at++) {
      if (words.get(at).isWord() && !words.get(at - 1).is(":")) {
        names.add(words.get(at).text());
      }
    }
    return names;
  }
}
