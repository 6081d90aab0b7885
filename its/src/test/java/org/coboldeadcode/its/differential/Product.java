package org.coboldeadcode.its.differential;

import java.util.ArrayList;
import java.util.List;

/** The words that start the command line, and the rules to apply: its own choice if empty. */
record Product(List<String> launcher, String rules) {
  /** A command on the current folder. */
  List<String> command(String... arguments) {
    List<String> words = new ArrayList<>(launcher);
    words.addAll(List.of(arguments));
    if (!rules.isEmpty()) {
      words.addAll(List.of("--rules", rules));
    }
    words.add(".");
    return words;
  }
}
