package org.coboldeadcode.its.differential.generator;

import java.util.ArrayList;
import java.util.List;

/** Makes STRING and UNSTRING, and tests of the items that their phrases read and change. */
final class StringGenerator implements FeatureGenerator {
  private static final List<String> COUNTERS = List.of("PLACE-NO", "PART-SIZE", "PART-COUNT");
  private static final List<String> TEXTS =
      List.of("JOINED", "JOINED-END", "PART-1", "PART-2", "SEPARATOR");

  private final Chance chance;

  StringGenerator(Chance chance, Surroundings surroundings) {
    this.chance = chance;
    surroundings.declare("01 JOINED VALUE 'N'", "05 JOINED-START PIC X(3)", "05 JOINED-END PIC X");
    surroundings.declare(
        "01 PART-1 PIC X(2) VALUE 'N'",
        "01 PART-2 PIC X(2) VALUE 'N'",
        "01 SEPARATOR PIC X VALUE 'N'");
    COUNTERS.forEach(counter -> surroundings.declare("77 " + counter + " PIC 99 VALUE 1"));
  }

  @Override
  public List<Statement> statements(Scene scene) {
    boolean counter = chance.percent(45);
    String watched = chance.among(counter ? COUNTERS : TEXTS);
    String value = counter ? "1" : "'N'";
    List<Statement> statements = new ArrayList<>();
    // Each of the two statements stores to part of its targets at most, so this MOVE can matter.
    if (chance.percent(60)) {
      statements.add(scene.action("MOVE " + value + " TO " + watched));
    }
    statements.add(operation(scene));
    statements.add(
        chance.percent(65)
            ? scene.test(watched + " = " + value)
            : scene.action("DISPLAY " + watched));
    return statements;
  }

  Statement operation(Scene scene) {
    return scene.conditional(chance.percent(50) ? string(scene) : unstring(scene), "ON OVERFLOW");
  }

  private String string(Scene scene) {
    return "STRING "
        + chance.oneOf(
            "DICE DELIMITED BY '0'",
            "PART-1 DELIMITED SIZE",
            "'Y' DICE DELIMITED BY SEPARATOR",
            "'Y' DELIMITED SIZE DICE DELIMITED '1'")
        + " INTO "
        + (chance.percent(70) ? "JOINED" : scene.textItemOr("JOINED"))
        + chance.oneOf("", " WITH POINTER PLACE-NO");
  }

  private String unstring(Scene scene) {
    return "UNSTRING "
        + chance.oneOf("DICE", "DICE", "JOINED")
        + chance.oneOf(" DELIMITED BY '0'", " DELIMITED BY ALL '1' OR '2'")
        + " INTO PART-1"
        + chance.oneOf("", " DELIMITER IN SEPARATOR")
        + chance.oneOf("", " COUNT IN PART-SIZE")
        + chance.oneOf("", " PART-2", " " + scene.textItemOr("PART-2"))
        + chance.oneOf("", " WITH POINTER PLACE-NO")
        + chance.oneOf("", " TALLYING IN PART-COUNT");
  }
}
