package org.coboldeadcode.its.differential.generator;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * Makes what the programs of one file share: GLOBAL items, a GLOBAL file, arguments, and calls. The
 * outermost program has the number 0.
 */
final class ContainedGenerator implements FeatureGenerator {
  static final int CONTAINED = 2;

  /** Programs that are compiled together cannot have GLOBAL files of the same name. */
  static final String GLOBAL_FILE = Program.NAME + "-LOG";

  private final Chance chance;
  private final int number;
  private final boolean sharesFile;

  ContainedGenerator(Chance chance, Surroundings surroundings, int number) {
    this.chance = chance;
    this.number = number;
    sharesFile = surroundings.has(Feature.GLOBAL_FILE);
    if (number == 0) {
      surroundings.declare(
          "01 SHARED-1 PIC X VALUE 'N' GLOBAL",
          "01 SHARED-GROUP IS GLOBAL",
          "05 SHARED-SPARE PIC X VALUE 'N'",
          "05 SHARED-2 PIC X VALUE 'N'",
          "01 SHARED-IDLE PIC X VALUE 'N' GLOBAL",
          "01 PASSED-FLAG PIC X VALUE 'N'");
      if (sharesFile) {
        surroundings
            .fileControl()
            .add("SELECT " + GLOBAL_FILE + " ASSIGN TO 'LOG' FILE STATUS LOG-STATUS");
        surroundings
            .fileSection()
            .addAll(List.of("FD " + GLOBAL_FILE + " IS GLOBAL", "01 LOG-RECORD PIC X(4) GLOBAL"));
      }
      surroundings.declare("01 LOG-STATUS PIC X(2) VALUE '00' GLOBAL");
    } else {
      surroundings.parameters().add("PASSED-FLAG");
      // An item of the program's own hides the GLOBAL one.
      if (chance.percent(25)) {
        surroundings.declare("01 SHARED-1 PIC X VALUE 'N'");
      }
    }
  }

  /** The features that a contained program takes over from the outermost. */
  static Set<Feature> inherited(Set<Feature> outer) {
    Set<Feature> features = EnumSet.copyOf(outer);
    features.retainAll(
        Set.of(
            Feature.CONTAINED_PROGRAMS,
            Feature.GLOBAL_FILE,
            Feature.CICS,
            Feature.STRING_AND_UNSTRING));
    return features;
  }

  static String nameOf(int number) {
    return Program.NAME + "N" + number;
  }

  @Override
  public List<Statement> statements(Scene scene) {
    String flag = chance.oneOf("SHARED-1", "SHARED-2", "PASSED-FLAG");
    Statement set = scene.action("MOVE " + chance.oneOf("'Y'", "'N'") + " TO " + flag);
    Statement test =
        scene.test(
            flag + " = 'N'",
            flag + " = 'N'",
            flag + " = 'Y'",
            "SHARED-IDLE = 'Y'",
            "LOG-STATUS = '00'");
    return switch (chance.between(number < CONTAINED ? 1 : 5, 9)) {
      case 1, 2 -> List.of(set, call(scene), test);
      case 3, 4 -> List.of(call(scene), test);
      case 5, 6 -> List.of(set);
      case 7 ->
          List.of(sharesFile ? scene.action("WRITE LOG-RECORD FROM DICE END-WRITE") : set, test);
      default -> List.of(test);
    };
  }

  /** The last program is COMMON, so the one before it may call it too. */
  private Statement call(Scene scene) {
    return scene.action(
        "CALL '"
            + nameOf(chance.between(number + 1, CONTAINED))
            + "' USING "
            + chance.oneOf("", "", "BY CONTENT ")
            + "PASSED-FLAG");
  }
}
