package org.coboldeadcode.syntax;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Predicate;
import org.coboldeadcode.source.Lines;
import org.coboldeadcode.source.SourceFile;
import org.coboldeadcode.source.Tag;

/**
 * Finds the commented-out code of a copybook once for all the programs that include it. The result
 * depends on a program only through which of the words in the comments it declares. So the last
 * result is used again for a program that declares the same ones.
 */
public final class CopybookComments {
  private record Search(int start, String tag, Map<String, Boolean> declared, List<Lines> blocks) {}

  /**
   * The last search of each copybook. The keys are weak, so an entry goes once the copybook is no
   * longer cached.
   */
  private static final Map<SourceFile, Search> LAST =
      Collections.synchronizedMap(new WeakHashMap<>());

  private CopybookComments() {}

  /** Returns what {@link CommentedCode#in} would, and searches again only if it must. */
  public static List<Lines> codeIn(
      SourceFile copybook, int start, Tag tag, Predicate<String> isDeclared) {
    Search last = LAST.get(copybook);
    if (last != null
        && last.start == start
        && last.tag.equals(tag.word())
        && agree(last.declared, isDeclared)) {
      return last.blocks;
    }
    Map<String, Boolean> asked = new HashMap<>();
    List<Lines> blocks =
        CommentedCode.in(
            copybook, start, tag, word -> asked.computeIfAbsent(word, isDeclared::test));
    LAST.put(copybook, new Search(start, tag.word(), asked, blocks));
    return blocks;
  }

  private static boolean agree(Map<String, Boolean> answers, Predicate<String> isDeclared) {
    for (Map.Entry<String, Boolean> answer : answers.entrySet()) {
      if (isDeclared.test(answer.getKey()) != answer.getValue()) {
        return false;
      }
    }
    return true;
  }
}
