package org.coboldeadcode.fix;

import java.util.Map;
import java.util.Set;
import org.coboldeadcode.edit.StoredVersion;
import org.jspecify.annotations.Nullable;

/**
 * What a change rests on. Changes are verified one after another, each on the estate as those
 * before it left it. Written in that order, they leave an estate that compiles after each.
 *
 * @param position its place in that order
 * @param earlier the change to the same file that it carries further, or null
 * @param prerequisites the files whose edits it was verified with
 * @param readAlong the stored files that it was verified with, by path
 */
record Grounds(
    int position,
    @Nullable FileChange earlier,
    Set<String> prerequisites,
    Map<String, StoredVersion> readAlong) {
  static final Grounds NONE = new Grounds(0, null, Set.of(), Map.of());
}
