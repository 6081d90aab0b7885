package org.coboldeadcode.its.differential;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The words that start the command line, and the rules to apply. */
record Product(List<String> launcher, String rules) {
  /** The command line makes its own choice. */
  static final String DEFAULT_RULES = "";

  /** The families that have edits. */
  static final String ALL_RULES = "unreachable,unused,leftovers,ineffective,redundant";

  /** The jar under test, with the options of Java that the launcher gives it. */
  static Product withRules(String rules) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Path.of(System.getProperty("cli.jar")).toAbsolutePath().toString();
    return new Product(
        List.of(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-jar", jar), rules);
  }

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
