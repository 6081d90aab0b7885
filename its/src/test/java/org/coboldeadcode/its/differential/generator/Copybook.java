package org.coboldeadcode.its.differential.generator;

/**
 * The lines of a listing, {@code first} to {@code last}, that are kept in a file of their own. Line
 * numbers elsewhere in this package count them as if they stood in the program.
 */
record Copybook(String name, int first, int last) {
  static final Copybook NONE = new Copybook("", Integer.MAX_VALUE, Integer.MAX_VALUE);

  String fileName() {
    return name + ".cpy";
  }

  boolean holds(int line) {
    return first <= line && line <= last;
  }

  /** The number of a listing's line in the file that stores it. */
  int stored(int line) {
    if (holds(line)) {
      return line - first + 1;
    }
    return line < first ? line : line - (last - first);
  }
}
