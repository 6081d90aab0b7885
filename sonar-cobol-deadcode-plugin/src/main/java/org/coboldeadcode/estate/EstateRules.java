package org.coboldeadcode.estate;

import java.util.List;
import org.coboldeadcode.findings.Family;
import org.coboldeadcode.findings.Rule;

/** The rules that judge whole members. */
public final class EstateRules {
  private static final Rule PROGRAM = rule("UnusedProgram");
  private static final Rule ENTRY = rule("UnusedEntry");
  private static final Rule COPYBOOK = rule("UnusedCopybook");
  private static final Rule MAP = rule("UnusedMap");

  private EstateRules() {}

  public static List<Rule> all() {
    return List.of(PROGRAM, ENTRY, COPYBOOK, MAP);
  }

  public static Rule of(Unused unused) {
    return switch (unused.component().kind()) {
      case ENTRY -> ENTRY;
      case COPYBOOK -> COPYBOOK;
      case MAP -> MAP;
      default -> PROGRAM;
    };
  }

  private static Rule rule(String key) {
    return new Rule(key, Family.ESTATE, true);
  }
}
